package org.surgecast.io.internal.panel;

import java.util.BitSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.surgecast.io.internal.table.Text;

/** Reads bands of ages, such as Y_LT18, 14-17 and 65+. */
final class AgeBands {
    private static final Pattern AGES = Pattern.compile("(\\D*+)(\\d{1,3})(?:\\D++(\\d{1,3}))?(\\D*+)");
    private static final Pattern BELOW = Pattern.compile("lt|less|under|<");
    private static final Pattern ABOVE = Pattern.compile("_ge|over|more|\\+|>");
    private static final int OLDEST = 1000;

    private AgeBands() {}

    static boolean overlap(Set<String> labels) {
        BitSet covered = new BitSet();
        for (String label : labels) {
            Matcher ages = AGES.matcher(Text.codeAndLabel(label).get(0));
            if (ages.matches()) {
                int age = Integer.parseInt(ages.group(2));
                String wording = ages.group(1) + ages.group(4);
                boolean below = BELOW.matcher(wording).find();
                int from = below ? 0 : age;
                int to = ages.group(3) != null
                        ? Math.max(age, Integer.parseInt(ages.group(3))) + 1
                        : below ? age : ABOVE.matcher(wording).find() ? OLDEST : age + 1;
                // Bands such as 0-18 and 18-65 share a bound, not people.
                if (covered.get(from, to).cardinality() > 2 || (to - from == 1 && covered.get(from))) {
                    return true;
                }
                covered.set(from, to);
            }
        }
        return false;
    }
}
