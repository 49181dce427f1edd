package org.sfnplan.raster.io;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** What one cell of a header row says: a name, and perhaps a unit. */
record Header(int index, String text, String name, String unit) {
    private static final Pattern BRACKETS = Pattern.compile("(?s)(.+?)[(\\[]([^()\\[\\]]*)[)\\]][\\s*:]*");
    private static final Pattern COORDINATE_NOTES =
            Pattern.compile("((°|deg|degrees|graus?|decima(l|is)|dec|gd|dd|gms|dms|wgs ?84|sirgas( ?2000)?) ?){0,4}");
    private static final Pattern MONEY = Pattern.compile("(r|us)?\\$|brl|usd|eur|reais|hab|habitantes|pessoas");
    /** Common columns that are only a letter or two from one of ours. */
    private static final Set<String> STRANGERS =
            Set.of("dono", "altitude", "note", "date", "data", "cota", "lote", "post", "host");

    private static final int MAX_LENGTH = 200;

    static Header of(int index, String text) {
        String brief = text.substring(0, Math.min(text.length(), MAX_LENGTH));
        Matcher brackets = BRACKETS.matcher(brief);
        if (brackets.matches()) {
            return new Header(
                    index,
                    text,
                    Words.folded(brackets.group(1)),
                    Words.folded(brackets.group(2)).replaceFirst("^(em|in) ", ""));
        }
        String words = Words.folded(brief);
        for (int gap = words.indexOf(' '); gap > 0; gap = words.indexOf(' ', gap + 1)) {
            if (Unit.of(words.substring(gap)).isPresent()) {
                return new Header(
                        index, text, words.substring(0, gap).replaceFirst(" (em|in)$", ""), words.substring(gap + 1));
            }
        }
        return new Header(index, text, words, "");
    }

    /** The columns that it could be. Of several with one name, such as gain_dbd and gain_dbi, the unit picks. */
    List<Column> matches(List<Column> columns) {
        List<Column> exact = columns.stream().filter(this::isKeyOf).toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        List<Column> named = columns.stream()
                .filter(column ->
                        column.names().stream().anyMatch(known -> same(known, name) || same(known, name + unit)))
                .toList();
        List<Column> inUnit = named.stream()
                .filter(column -> column.unit().isPresent() && column.unit().equals(Unit.of(unit)))
                .toList();
        return inUnit.isEmpty() ? named : inUnit;
    }

    private boolean isKeyOf(Column column) {
        return same(Words.folded(column.key()), name + unit);
    }

    private static boolean same(String a, String b) {
        return a.replace(" ", "").equals(b.replace(" ", ""));
    }

    /** Whether it names no unit apart from what the column's own name holds. */
    boolean isBare(Column column) {
        return !isKeyOf(column)
                && (unit.isEmpty() || column.names().stream().anyMatch(known -> same(known, name + unit)));
    }

    boolean unitSuits(Column column) {
        if (isKeyOf(column) || isBare(column)) {
            return true;
        }
        if (column.isCoordinate()) {
            return COORDINATE_NOTES.matcher(unit).matches();
        }
        return column.unit()
                .map(own -> Unit.of(unit).filter(given -> given.convertsTo(own)).isPresent())
                .orElse(!column.isQuantity() || MONEY.matcher(unit).matches());
    }

    /** A slip of the keyboard, or a longer name for a quantity. */
    boolean resembles(Column column) {
        return !STRANGERS.contains(name)
                && column.names().stream()
                        .anyMatch(known -> isSlip(known, name)
                                || isSlip(Words.folded(column.key()), (name + " " + unit).strip())
                                || (column.unit().isPresent() && (" " + name + " ").contains(" " + known + " ")));
    }

    private static boolean isSlip(String known, String typed) {
        int distance = LevenshteinDistance.getDefaultInstance().apply(known, typed);
        boolean sameLetters = Arrays.equals(
                known.chars().sorted().toArray(), typed.chars().sorted().toArray());
        return distance <= (known.length() >= 7 || sameLetters ? 2 : known.length() >= 4 ? 1 : 0);
    }

    /** Such as: E ('ERP (kW)'). */
    String label() {
        return Sheet.letter(index) + " (" + Words.quoted(text) + ")";
    }
}
