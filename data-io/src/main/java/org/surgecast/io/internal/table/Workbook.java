package org.surgecast.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.surgecast.InvalidInputException;
import org.surgecast.io.internal.table.Candidate.Standing;
import org.surgecast.io.internal.table.Parts.Link;
import org.surgecast.io.table.TableFormat;

/**
 * An xlsx workbook, read with the JDK's XML streams.
 *
 * <p>No library stands between, because fastexcel-reader joins a raised footnote mark to the digits beside it, and
 * Apache POI would add many megabytes of dependencies to every user's class path. Neither counts what it unpacks
 * against one caller's limit.
 */
final class Workbook {
    private static final String USUAL_INDEX = "xl/workbook.xml";

    /** About what a string takes in memory beyond its characters. */
    private static final int STRING_OVERHEAD = 64;

    private final Parts parts;
    private final String index;
    private final List<Link> links;
    private final TableFormat format;
    private final ByteBudget budget;
    private final List<Candidate> sheets = new ArrayList<>();
    private boolean since1904;
    private boolean uncalculated;
    private SheetCells.@Nullable Shared shared;

    private Workbook(Parts parts, String index, TableFormat format, ByteBudget budget) throws IOException {
        this.parts = parts;
        this.index = index;
        this.format = format;
        this.budget = budget;
        links = parts.linksOf(index);
    }

    /** The sheets of a workbook, or empty if the zip is no document but a bundle of files. */
    static Optional<List<Candidate>> sheetsOf(Archive archive, TableFormat format, ByteBudget budget)
            throws IOException {
        Parts parts = new Parts(archive);
        String index = Parts.linked(parts.linksOf(""), "officeDocument", USUAL_INDEX);
        if (parts.has("mimetype") && parts.has("content.xml")) {
            throw Unreadable.kind("an OpenDocument file (ods)");
        }
        if (parts.has("Index/Document.iwa")) {
            throw Unreadable.kind("an Apple Numbers file");
        }
        if (index.toLowerCase(Locale.ROOT).endsWith(".bin") || parts.has("xl/workbook.bin")) {
            throw Unreadable.kind("a binary Excel workbook (xlsb)");
        }
        if (!parts.has(index) && !parts.has("[Content_Types].xml")) {
            return Optional.empty();
        }
        return Optional.of(new Workbook(parts, index, format, budget).readIndex());
    }

    private List<Candidate> readIndex() throws IOException {
        Xml xml = parts.xml(index);
        if (!xml.nextWithin(0) || !xml.name().equals("workbook")) {
            throw Unreadable.kind("an Office document, but no workbook");
        }
        Map<String, Link> byId = new HashMap<>();
        links.forEach(link -> byId.put(link.id(), link));
        while (xml.nextWithin(0)) {
            switch (xml.name()) {
                case "workbookPr" -> since1904 |= xml.isSet("date1904");
                case "calcPr" -> uncalculated = xml.isSet("fullCalcOnLoad");
                case "sheet" -> sheets.add(sheet(xml, byId.get(xml.attribute("id"))));
                default -> {}
            }
            Choice.requireFew(sheets.size());
        }
        if (sheets.isEmpty()) {
            throw xml.damaged("lists no sheets");
        }
        return sheets;
    }

    private Candidate sheet(Xml xml, @Nullable Link link) {
        String name = CellText.unescape(xml.attribute("name"));
        // Excel gives a sheet of old macros no link.
        if (link == null || link.type().matches("chartsheet|dialogsheet|.*[Mm]acrosheet")) {
            InvalidInputException fault = link == null
                    ? xml.damaged("does not say where the sheet " + Text.quote(name) + " is")
                    : new InvalidInputException("it is a chart or a form, and has no cells; choose with --sheet");
            return new Candidate("", name, Standing.ASIDE, (account, trial) -> {
                throw fault;
            });
        }
        Standing standing = xml.attribute("state").endsWith("idden") ? Standing.ASIDE : Standing.LIKELY;
        return new Candidate("", name, standing, (account, trial) -> rows(link.part(), account, trial));
    }

    private Rows rows(String part, Account account, boolean trial) throws IOException {
        // This first pass also proves the checksum, before any cell is believed.
        MergedCells merged = new MergedCells(parts.open(part));
        Xml xml = parts.xml(part);
        return new SheetRows(xml, new SheetCells(xml, shared(), format, account, trial), merged, format, budget);
    }

    private SheetCells.Shared shared() throws IOException {
        if (shared == null) {
            String styles = linked("styles");
            BitSet dateStyles = parts.has(styles) ? DateStyles.read(parts.xml(styles)) : new BitSet();
            shared = new SheetCells.Shared(readStrings(), dateStyles, since1904, uncalculated);
        }
        return shared;
    }

    private List<CellText> readStrings() throws IOException {
        List<CellText> strings = new ArrayList<>();
        String part = linked("sharedStrings");
        if (parts.has(part)) {
            Xml xml = parts.xml(part);
            while (xml.advanceTo("si")) {
                budget.spend(STRING_OVERHEAD);
                strings.add(CellText.read(xml, format.maxLineLength()));
            }
        }
        return strings;
    }

    private String linked(String type) {
        return Parts.linked(links, type, index.substring(0, index.lastIndexOf('/') + 1) + type + ".xml");
    }
}
