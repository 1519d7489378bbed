package org.surgecast.io.internal.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Text;
import org.surgecast.io.table.ReadingNote.Kind;

/** Picks one model for a quantity: the only one, the first that was asked for, or the SSP database's usual one. */
final class ModelChoice {
    private final List<Path> files;
    private final List<String> wanted;
    private final Reading reading;

    ModelChoice(List<Path> files, List<String> wanted, Set<String> all, Reading reading) {
        this.files = files;
        this.wanted = wanted;
        this.reading = reading;
        for (String name : wanted) {
            if (named(all, name).findAny().isEmpty()) {
                throw new InvalidInputException(
                        files.isEmpty()
                                ? "--pathway-model needs --pathways"
                                : list(files) + ": there is no model " + Text.quote(name) + ", only " + Text.list(all));
            }
        }
    }

    /** Empty if there is none. */
    String among(Set<String> models, Quantity quantity) {
        if (models.size() <= 1) {
            return models.stream().findFirst().orElse("");
        }
        List<String> usual = models.stream()
                .filter(model -> Text.words(model).startsWith(quantity.usualModel))
                .toList();
        String chosen = wanted.stream()
                .flatMap(name -> named(models, name))
                .findFirst()
                .or(() -> usual.size() == 1 ? Optional.of(usual.get(0)) : Optional.empty())
                .orElseThrow(() -> new InvalidInputException(list(files) + ": " + quantity.label + " comes from "
                        + Text.list(models) + "; choose one with --pathway-model NAME"));
        reading.note(
                Kind.ASSUMED,
                quantity.label + " is that of " + Text.quote(chosen) + ", among " + Text.list(models)
                        + " (--pathway-model)");
        return chosen;
    }

    static String list(List<Path> files) {
        return files.stream().map(Path::toString).collect(Collectors.joining(", "));
    }

    private static Stream<String> named(Set<String> models, String name) {
        return models.stream().filter(model -> Text.fold(model).equals(Text.fold(name)));
    }
}
