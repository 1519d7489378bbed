package org.surgecast.io.internal.table;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static org.surgecast.io.internal.table.Workbook.attribute;

import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.surgecast.io.table.TableFormat;

/** The rows of one sheet, as text. A formula gives the value that was saved with it. */
final class SheetRows implements Rows {
    private static final int MAX_COLUMNS = 16_384;

    private final XMLStreamReader in;
    private final List<String> strings;
    private final TableFormat format;
    private final ByteBudget budget;
    private int line;

    SheetRows(XMLStreamReader in, List<String> strings, TableFormat format, ByteBudget budget) {
        this.in = in;
        this.strings = strings;
        this.format = format;
        this.budget = budget;
    }

    @Override
    public @Nullable Row next() {
        try {
            while (Workbook.advanceTo(in, "row")) {
                String number = attribute(in, "r");
                line = Math.max(line + 1, number.isEmpty() ? 0 : Integer.parseInt(number));
                if (line > format.maxRows()) {
                    throw Rows.tooMany(format.maxRows());
                }
                List<String> cells = cells();
                if (!cells.isEmpty()) {
                    return new Row(line, cells);
                }
            }
            return null;
        } catch (XMLStreamException | NumberFormatException | MissingResourceException e) {
            throw Workbook.damaged(e);
        }
    }

    @Override
    public char separator() {
        return NO_SEPARATOR;
    }

    /** The text within the current element, without pronunciation guides and raised footnote marks. */
    static String textOf(XMLStreamReader in, int longest) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean wanted = in.getLocalName().equals("v");
        boolean aside = false;
        for (int depth = 1; depth > 0; ) {
            int event = in.next();
            if (event == START_ELEMENT) {
                depth++;
                String name = in.getLocalName();
                aside = switch (name) {
                    case "r" -> false;
                    case "rPh" -> true;
                    case "vertAlign" -> attribute(in, "val").equals("superscript") && !text.isEmpty();
                    default -> aside;
                };
                wanted = name.equals("t") && !aside;
            } else if (event == END_ELEMENT) {
                depth--;
                wanted = false;
            } else if (wanted && in.isCharacters()) {
                text.append(in.getText());
                if (text.length() > longest) {
                    throw Rows.tooLong(0, longest);
                }
            }
        }
        return Text.strip(text.toString().replace("_x000D_", ""));
    }

    private List<String> cells() throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        int column = -1;
        int length = 0;
        while (nextWithin("row")) {
            if (!in.getLocalName().equals("c")) {
                continue;
            }
            column = columnOf(attribute(in, "r"), column);
            String cell = cell();
            length += cell.length();
            if (length > format.maxLineLength()) {
                throw Rows.tooLong(line, format.maxLineLength());
            }
            if (!cell.isEmpty()) {
                while (cells.size() < column) {
                    cells.add("");
                }
                cells.add(cell);
            }
        }
        // A few bytes can stand for thousands of empty cells, or for a long shared text.
        budget.spend((long) length + cells.size());
        return cells;
    }

    private String cell() throws XMLStreamException {
        String type = attribute(in, "t");
        String value = "";
        boolean formula = false;
        while (nextWithin("c")) {
            switch (in.getLocalName()) {
                case "v", "is" -> value = textOf(in, format.maxLineLength());
                case "f" -> formula = true;
                default -> {}
            }
        }
        if (value.isEmpty()) {
            return formula && !type.equals("str") ? "(a formula saved without its value)" : "";
        }
        return switch (type) {
            case "s" -> shared(Integer.parseInt(value));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "", "n" ->
                Numbers.beyondDoubt(value).replace('.', format.decimalMark().orElse('.'));
            default -> value;
        };
    }

    private String shared(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("there is no shared text " + index);
        }
        return strings.get(index);
    }

    /** Moves to the start of the next element, unless the enclosing one ends first. */
    private boolean nextWithin(String enclosing) throws XMLStreamException {
        while (true) {
            int event = in.next();
            if (event == START_ELEMENT) {
                if (in.getLocalName().equals("row") || in.getLocalName().equals(enclosing)) {
                    throw new XMLStreamException("rows or cells are nested");
                }
                return true;
            }
            if (event == END_ELEMENT && in.getLocalName().equals(enclosing)) {
                return false;
            }
        }
    }

    private static int columnOf(String reference, int previous) throws XMLStreamException {
        int number = 0;
        for (int i = 0; i < Math.min(4, reference.length()) && Character.isLetter(reference.charAt(i)); i++) {
            number = 26 * number + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        int column = number == 0 ? previous + 1 : number - 1;
        if (column <= previous || column >= MAX_COLUMNS) {
            throw new XMLStreamException("a cell is out of place");
        }
        return column;
    }
}
