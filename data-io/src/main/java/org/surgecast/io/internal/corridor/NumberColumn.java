package org.surgecast.io.internal.corridor;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Numbers;

/** The cells of a column that may prove to hold numbers. True and false count as 1 and 0. */
final class NumberColumn {
    private static final Pattern UNKNOWN = Pattern.compile("(?i)|n/?a|#n/a|<na>|nan|null|none|\\\\n|:|\\.{1,3}");
    private static final Pattern TRUTH = Pattern.compile("(?i)true|false");

    final String name;
    int firstTextRow = -1;
    String firstText = "";

    private final int position;
    private final Numbers numbers;
    private double[] values = new double[64];
    private final StringBuilder doubts = new StringBuilder();
    private int numbersOverTexts;

    NumberColumn(String name, int position, Numbers numbers) {
        this.name = name;
        this.position = position;
        this.numbers = numbers;
    }

    void add(List<String> cells) {
        String cell = cells.get(position);
        int row = doubts.length();
        if (row == values.length) {
            values = Arrays.copyOf(values, 2 * row);
        }
        Numbers.Value value = cell.isEmpty() ? null : numbers.parse(cell);
        if (value == null && TRUTH.matcher(cell).matches()) {
            value = new Numbers.Value(Boolean.parseBoolean(cell) ? 1 : 0, Numbers.SURE);
        }
        values[row] = value == null ? Double.NaN : value.number();
        doubts.append(value == null ? Numbers.SURE : value.doubt());
        if (value != null) {
            numbersOverTexts++;
        } else if (!UNKNOWN.matcher(cell).matches()) {
            numbersOverTexts--;
            if (firstTextRow < 0) {
                firstTextRow = row;
                firstText = cell;
            }
        }
    }

    /** Mostly text. A few texts among numbers are slips, which must not cost the whole column. */
    boolean isText() {
        return numbersOverTexts < 0;
    }

    /** NaN if unknown. The decimal mark must have been decided. */
    double at(int row) {
        return numbers.settle(values[row], doubts.charAt(row));
    }
}
