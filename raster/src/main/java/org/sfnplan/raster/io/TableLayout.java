package org.sfnplan.raster.io;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sfnplan.raster.InputException;

/** Where a table's header is in a sheet, and which of its cells are which columns. */
record TableLayout(Sheet sheet, int headerRow, List<Header> headers, Set<Column> found) {
    private static final int MAX_TITLE_ROWS = 30;
    private static final int MAX_COLUMNS = 2000;

    /** The sheet, or the separator, that has the columns. Of several sheets, only a name can pick one. */
    static TableLayout choose(Path file, List<Sheet> sheets, List<Column> columns, List<String> sheetNames) {
        List<TableLayout> layouts =
                sheets.stream().map(sheet -> of(file, sheet, columns)).toList();
        TableLayout best = layouts.stream()
                .max(Comparator.comparingInt(layout -> layout.found.size()))
                .filter(layout -> !layout.found.isEmpty())
                .orElseThrow(() -> new InputException(file + ": there is no header in the first " + MAX_TITLE_ROWS
                        + " rows. Add one, from: " + keys(columns) + "."));
        List<Column> required = columns.stream().filter(Column::isRequired).toList();
        List<TableLayout> fit = layouts.stream()
                .filter(layout -> required.isEmpty()
                        ? layout.found.size() == best.found.size()
                        : layout.found.containsAll(required))
                .toList();
        if (best.sheet.separator() != 0 || fit.isEmpty()) {
            return best;
        }
        List<TableLayout> named = fit.stream()
                .filter(layout ->
                        sheetNames.stream().map(Words::folded).anyMatch(Words.folded(layout.sheet.name())::equals))
                .toList();
        if (fit.size() > 1 && named.size() != 1) {
            throw new InputException(file + ": the table could be any of the sheets "
                    + Words.some(
                            fit.stream()
                                    .map(layout -> Words.quoted(layout.sheet.name()))
                                    .toList(),
                            10)
                    + ". Hide or remove the others"
                    + (sheetNames.isEmpty() ? "." : ", or name it '" + String.join("' or '", sheetNames) + "'."));
        }
        return (fit.size() == 1 ? fit : named).getFirst();
    }

    /** The header is the first row that names the most columns. */
    private static TableLayout of(Path file, Sheet sheet, List<Column> columns) {
        TableLayout best = new TableLayout(sheet, 0, List.of(), Set.of());
        List<Sheet.Line> top = new ArrayList<>();
        try (Stream<Sheet.Line> lines = sheet.lines().get()) {
            lines.limit(MAX_TITLE_ROWS + 1).forEach(top::add);
        } catch (UncheckedIOException openQuote) {
            // It may be open with this separator only. If not, reading the rows says so.
        }
        for (int i = 0; i < top.size(); i++) {
            Sheet.Line line = top.get(i);
            if (line.filled().size() > MAX_COLUMNS) {
                throw new InputException(file + ": a table may have " + MAX_COLUMNS + " columns at most. Remove some.");
            }
            Sheet.Line units = i + 1 < top.size() && isUnits(top.get(i + 1)) ? top.get(i + 1) : null;
            List<Header> headers = IntStream.range(0, line.cells().size())
                    .filter(index -> !line.cell(index).text().isEmpty())
                    .mapToObj(index -> Header.of(
                            index,
                            (line.cell(index).text() + " "
                                            + (units == null
                                                    ? ""
                                                    : units.cell(index).text()))
                                    .strip()))
                    .toList();
            Set<Column> found = headers.stream()
                    .filter(header -> header.name().chars().anyMatch(Character::isLetter))
                    .flatMap(header -> header.matches(columns).stream())
                    .collect(Collectors.toSet());
            if (found.size() > best.found.size()) {
                best = new TableLayout(sheet, (units == null ? line : units).number(), headers, found);
            }
        }
        return best;
    }

    private static boolean isUnits(Sheet.Line line) {
        return line.filled().stream().allMatch(text -> Unit.of(text).isPresent());
    }

    static String keys(List<Column> columns) {
        return columns.stream().map(Column::key).collect(Collectors.joining(", "));
    }

    /** The header of each column that is there. */
    Map<Column, Header> bind(String place, List<Column> columns) {
        Map<Column, Header> bound = new LinkedHashMap<>();
        String row = place + ", row " + headerRow;
        for (Header header : headers) {
            List<Column> matches = header.matches(columns);
            if (matches.size() > 1) {
                throw new InputException(
                        row + ", " + header.label() + ": this could be any of " + keys(matches) + ". Name it as one.");
            }
            for (Column column : matches) {
                // Transmitter power comes in W, kW and dBW alike.
                boolean unsaid = header.isBare(column)
                        && column.unit()
                                .filter(unit -> unit.symbol().matches("W|dBW"))
                                .isPresent();
                if (unsaid || !header.unitSuits(column)) {
                    throw new InputException(row + ", " + header.label() + ": "
                            + (unsaid ? "the unit is missing" : "this unit cannot be converted") + ". Give the values "
                            + (column.isCoordinate()
                                    ? "in signed degrees of SIRGAS 2000 or WGS 84, "
                                    : column.unit()
                                            .map(unit -> "in " + unit.symbol() + ", ")
                                            .orElse(""))
                            + "under '" + column.key() + "'.");
                }
                Header twin = bound.put(column, header);
                if (twin != null) {
                    throw new InputException(row + ": two columns give " + column.key() + ", " + twin.label() + " and "
                            + header.label() + ". Remove one.");
                }
            }
        }
        for (Column column : columns) {
            for (Header header : headers) {
                if (!bound.containsKey(column) && !bound.containsValue(header) && header.resembles(column)) {
                    throw new InputException(row + ", " + header.label() + ": this column is not known. Did you mean '"
                            + column.key() + "'? Rename it, or remove it.");
                }
            }
        }
        List<Column> missing = columns.stream()
                .filter(column -> column.isRequired() && !bound.containsKey(column))
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException(row + ": the header lacks " + keys(missing) + ". Add or rename a column. It has: "
                    + Words.some(
                            headers.stream()
                                    .map(header -> Words.quoted(header.text()))
                                    .toList(),
                            20) + ".");
        }
        return bound;
    }
}
