package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.table.TableFormat;

/** The files of an import, and the choices among what they hold. */
public record Sources(
        Path flows,
        String estimate,
        List<Path> countries,
        @Nullable Path distances,
        List<Path> pathways,
        List<String> models,
        @Nullable Path prospects,
        @Nullable Path stocks,
        TableFormat format) {}
