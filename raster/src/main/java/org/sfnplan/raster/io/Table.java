package org.sfnplan.raster.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sfnplan.raster.InputException;

/** A CSV file with a header, separated by commas, semicolons or tabs. Headers are lower-cased; blank rows skipped. */
public record Table(Path file, List<Row> rows) {
    /** The cells that are not empty, by header. */
    public record Row(int line, Map<String, String> cells) {}

    private static final Pattern EXCEL_SEPARATOR_LINE = Pattern.compile("\\Asep=.$", Pattern.MULTILINE);

    public static Table read(Path file) {
        String text = EXCEL_SEPARATOR_LINE.matcher(TextFile.read(file)).replaceFirst("");
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator(text))
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<String> header = List.of();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream()
                        .map(cell -> cell.replace('\u00a0', ' ').strip())
                        .toList();
                int line = (int) parser.getCurrentLineNumber();
                if (cells.stream().allMatch(String::isEmpty)) {
                    continue;
                }
                if (header.isEmpty()) {
                    header = cells.stream().map(c -> c.toLowerCase(Locale.ROOT)).toList();
                } else {
                    rows.add(row(file, line, header, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(file + ": this is not valid CSV. Check that every quote is closed.", e);
        }
        if (rows.isEmpty()) {
            throw new InputException(file + ": the table has no rows. It needs a header and at least one row.");
        }
        return new Table(file, rows);
    }

    private static Row row(Path file, int line, List<String> header, List<String> cells) {
        Map<String, String> byName = new LinkedHashMap<>();
        for (int i = 0; i < cells.size(); i++) {
            if (cells.get(i).isEmpty()) {
                continue;
            }
            if (i >= header.size() || header.get(i).isEmpty()) {
                throw new InputException(file + ", line " + line + ": column " + (i + 1) + " has '" + cells.get(i)
                        + "' but no header. The header must be the first row, and with decimal commas the columns"
                        + " must be separated by semicolons.");
            }
            if (byName.put(header.get(i), cells.get(i)) != null) {
                throw new InputException(file + ": two columns are named '" + header.get(i) + "'. Remove one.");
            }
        }
        return new Row(line, byName);
    }

    private static char separator(String text) {
        String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
    }
}
