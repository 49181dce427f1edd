package org.sfnplan.propagation.antenna;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.sfnplan.propagation.antenna.PatternText.Line;
import org.sfnplan.propagation.antenna.PatternText.Sample;
import org.sfnplan.raster.Numbers;
import org.sfnplan.raster.io.Table;

/** A table whose headers say what its numbers are. Each row has one angle and one value. */
final class PatternTable {
    private static final List<String> ANGLES = List.of("azimuth_deg", "elevation_deg", "depression_deg");
    private static final Map<String, Scale> SCALES =
            Map.of("relative_field", Scale.FIELD, "gain_db", Scale.GAIN_DB, "attenuation_db", Scale.LOSS_DB);
    private static final String RULE =
            "Under a header, each row needs one angle (azimuth_deg, elevation_deg or depression_deg)"
                    + " and one value (relative_field, gain_db or attenuation_db), and nothing else";

    private PatternTable() {}

    static AntennaPattern read(PatternText text) {
        List<Sample> horizontal = new ArrayList<>();
        List<Sample> vertical = new ArrayList<>();
        Map<Boolean, Scale> scales = new HashMap<>();
        for (Table.Row row : Table.read(text.file()).rows()) {
            Line line = new Line(
                    text.file(), row.line(), String.join(", ", row.cells().keySet()));
            String angle = column(row, ANGLES, line);
            String value = column(row, SCALES.keySet(), line);
            boolean isHorizontal = angle.equals("azimuth_deg");
            Scale scale = Objects.requireNonNull(SCALES.get(value));
            if (scales.computeIfAbsent(isHorizontal, key -> scale) != scale) {
                throw line.error("earlier rows of this cut have their values in another column. Use one for a cut");
            }
            double angleDeg = number(row, angle, line) * (angle.equals("depression_deg") ? -1 : 1);
            (isHorizontal ? horizontal : vertical).add(new Sample(line, angleDeg, number(row, value, line)));
        }
        PatternBuilder builder = new PatternBuilder(text);
        Cut around = builder.horizontal(horizontal, scales.getOrDefault(true, Scale.FIELD));
        if (!vertical.isEmpty()) {
            builder.vertical(vertical, Objects.requireNonNull(scales.get(false)));
        }
        return builder.build("", around, OptionalDouble.empty(), Mounting.UPRIGHT);
    }

    private static String column(Table.Row row, Collection<String> names, Line line) {
        List<String> given = names.stream().filter(row.cells()::containsKey).toList();
        if (given.size() != 1 || row.cells().size() != 2) {
            throw line.error("this row has cells under " + line.quoted() + ". " + RULE);
        }
        return given.getFirst();
    }

    private static double number(Table.Row row, String column, Line line) {
        String cell = Numbers.typed(row.cells().getOrDefault(column, ""));
        return new Line(line.file(), line.number(), cell).numbers(1, "a number under " + column)[0];
    }
}
