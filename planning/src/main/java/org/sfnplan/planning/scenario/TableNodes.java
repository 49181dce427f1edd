package org.sfnplan.planning.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Numbers;
import org.sfnplan.raster.io.Table;

/** Turns a table into the list that the scenario file could have held in its place, so that one reader checks both. */
final class TableNodes {
    private static final Set<String> TEXT_COLUMNS = Set.of("name", "donor", "pattern", "sectors_db");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[-+]?\\d*\\.\\d+([eE][-+]?\\d+)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** As a Portuguese Excel saves them. */
    private static final Map<String, String> FLAGS = Map.of("verdadeiro", "true", "falso", "false");

    private TableNodes() {}

    static Node.Sequence of(Table table) {
        boolean mixedMarks = hasNumber(table, DECIMAL_COMMA) && hasNumber(table, DECIMAL_POINT);
        List<Node> rows = table.rows().stream()
                .<Node>map(row -> row(table.file(), row, mixedMarks))
                .toList();
        return new Node.Sequence(table.file(), 1, rows);
    }

    private static boolean hasNumber(Table table, Pattern form) {
        return table.rows().stream()
                .flatMap(row -> row.cells().entrySet().stream())
                .anyMatch(cell -> !TEXT_COLUMNS.contains(cell.getKey())
                        && form.matcher(Numbers.typed(cell.getValue())).matches());
    }

    private static Node.Mapping row(Path file, Table.Row row, boolean mixedMarks) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Map<String, Node> antenna = new LinkedHashMap<>();
        row.cells().forEach((column, cell) -> {
            if (mixedMarks
                    && !TEXT_COLUMNS.contains(column)
                    && MAYBE_THOUSANDS.matcher(cell).matches()) {
                throw new InputException(file + ", line " + row.line() + ", " + column + ": '" + cell + "' could be"
                        + " a decimal or thousands, as the table has numbers with both ',' and '.'. Use one decimal"
                        + " mark, and no thousands separator.");
            }
            Node value = column.equals("sectors_db")
                    ? sectors(file, row.line(), cell)
                    : new Node.Scalar(
                            file,
                            row.line(),
                            TEXT_COLUMNS.contains(column)
                                    ? cell
                                    : FLAGS.getOrDefault(cell.toLowerCase(Locale.ROOT), withPoint(cell)));
            (AntennaReader.KEYS.contains(column) ? antenna : entries).put(column, value);
        });
        if (!antenna.isEmpty()) {
            entries.put("antenna", new Node.Mapping(file, row.line(), antenna));
        }
        return new Node.Mapping(file, row.line(), entries);
    }

    /** Such as "0 3 off". */
    private static Node sectors(Path file, int line, String cell) {
        return new Node.Sequence(
                file,
                line,
                Arrays.stream(cell.split("\\s+"))
                        .<Node>map(db -> new Node.Scalar(file, line, db.equalsIgnoreCase("off") ? null : withPoint(db)))
                        .toList());
    }

    private static String withPoint(String cell) {
        return DECIMAL_COMMA.matcher(Numbers.typed(cell)).matches() ? cell.replace(',', '.') : cell;
    }
}
