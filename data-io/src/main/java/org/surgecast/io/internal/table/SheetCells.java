package org.surgecast.io.internal.table;

import java.util.BitSet;
import java.util.List;
import org.surgecast.io.table.ReadingNote.Kind;
import org.surgecast.io.table.TableFormat;

/** Turns a sheet's cells into text. A formula gives the value that was saved with it. */
final class SheetCells {
    /**
     * What the cells of all sheets refer to.
     *
     * @param uncalculated whether the writer asks for every formula to be calculated when the workbook is opened
     */
    record Shared(List<CellText> strings, BitSet dateStyles, boolean since1904, boolean uncalculated) {}

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2200;

    private final Xml xml;
    private final Shared shared;
    private final TableFormat format;
    private final Account account;
    private final boolean trial;

    /** In a trial, a formula without its value is let pass, since the sheet may not be the one that is wanted. */
    SheetCells(Xml xml, Shared shared, TableFormat format, Account account, boolean trial) {
        this.xml = xml;
        this.shared = shared;
        this.format = format;
        this.account = account;
        this.trial = trial;
    }

    /** Reads the current cell to its end. */
    String read(CellAddress address) {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        String inline = "";
        boolean formula = false;
        boolean saved = false;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            switch (xml.name()) {
                case "f" -> formula = true;
                case "v" -> {
                    value = Text.strip(xml.text(format.maxLineLength()));
                    // Only a formula of text can have the empty value.
                    saved = !value.isEmpty() || type.equals("str");
                }
                case "is" -> {
                    inline = noted(CellText.read(xml, format.maxLineLength()), address);
                    saved = true;
                }
                case "c", "row" -> throw xml.damaged("has cells within the cell " + address);
                default -> {}
            }
        }
        if (formula && !saved) {
            return withoutValue(address);
        }
        if (formula && shared.uncalculated() && value.equals("0")) {
            account.count(
                    Kind.CAUTION,
                    "formulas saved as 0 that may never have been calculated; open and save the workbook to be sure",
                    address.toString());
        }
        if (value.isEmpty() || !inline.isEmpty()) {
            return inline;
        }
        return switch (type) {
            case "s" -> noted(sharedString(xml.wholeNumber(value), address), address);
            case "b" -> value.equals("0") || value.equalsIgnoreCase("false") ? "FALSE" : "TRUE";
            case "d" -> StoredValues.isoDate(value);
            case "", "n" -> isDate(style) ? date(value, address) : number(value);
            default -> Text.strip(CellText.unescape(value));
        };
    }

    private String withoutValue(CellAddress address) {
        if (trial) {
            return "0";
        }
        throw new RowException(
                address.row(),
                "cell " + address + " is a formula that was saved without its value;"
                        + " open the workbook in Excel or LibreOffice, and save it again");
    }

    private CellText sharedString(int index, CellAddress address) {
        if (index >= shared.strings().size()) {
            throw xml.damaged("refers in cell " + address + " to a text that is missing");
        }
        return shared.strings().get(index);
    }

    private String noted(CellText cell, CellAddress address) {
        if (!cell.mark().isEmpty()) {
            account.count(Kind.SKIPPED, "raised footnote marks", cell.mark() + " in cell " + address);
        }
        return cell.text();
    }

    private boolean isDate(String style) {
        return !style.isEmpty() && shared.dateStyles().get(xml.wholeNumber(style));
    }

    private String date(String stored, CellAddress address) {
        double days = StoredValues.valueOf(stored);
        // As a date, 2015 is a day in July 1905: far likelier a year that was typed into a column of dates.
        if (days >= FIRST_YEAR && days <= LAST_YEAR && days == Math.rint(days)) {
            String year = number(stored);
            account.count(Kind.ASSUMED, "years are meant by cells formatted as dates", year + " in cell " + address);
            return year;
        }
        return StoredValues.date(days, shared.since1904()).orElseGet(() -> number(stored));
    }

    private String number(String stored) {
        return StoredValues.number(stored, format.decimalMark().orElse('.'));
    }
}
