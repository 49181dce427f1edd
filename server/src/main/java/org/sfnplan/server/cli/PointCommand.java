package org.sfnplan.server.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sfnplan.planning.sfn.PointReport;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.server.export.ResultJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "point", description = "Show each transmitter's signal at some places, by the exact calculation.")
final class PointCommand implements Runnable {
    private static final Pattern PLACE = Pattern.compile("\\s*([-+]?\\d+\\.?\\d*)\\s*,\\s*([-+]?\\d+\\.?\\d*)\\s*");

    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file, YAML or JSON.")
    private Path scenario;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "LAT,LON",
            description = "A place in decimal degrees, such as --at=-22.9,-47.06. May be repeated.")
    private List<String> places;

    @Override
    public void run() {
        List<LatLon> parsed = places.stream().map(PointCommand::place).toList();
        Study study = main.study(scenario);
        PointReport report = PointReport.at(study, parsed, main.progress());
        main.print(ResultJson.points(study.scenario(), report), PointCommand::forPeople);
    }

    private static LatLon place(String text) {
        Matcher numbers = PLACE.matcher(text);
        if (!numbers.matches()) {
            throw new InputException("--at=" + text + ": give latitude and longitude in degrees, with decimal points"
                    + " and one comma between them, such as --at=-22.9,-47.06.");
        }
        return new LatLon(Double.parseDouble(numbers.group(1)), Double.parseDouble(numbers.group(2)));
    }

    private static String forPeople(JsonNode result) {
        return Report.heading(result)
                + result.path("points")
                        .valueStream()
                        .map(PointCommand::describe)
                        .collect(Collectors.joining("\n"))
                + Report.defaults(result);
    }

    private static String describe(JsonNode point) {
        TextTable table = new TextTable(
                "Transmitter",
                "km",
                "Bearing °",
                "Antenna dB",
                "Loss dB",
                "Diffraction dB",
                "dBµV/m",
                "Arrival µs",
                "Useful share");
        point.path("transmitters").forEach(arrival -> row(table, arrival, ""));
        point.path("interferers").forEach(arrival -> row(table, arrival, " (interferer)"));
        return String.format(
                        Locale.ROOT,
                        "At %s, %s (ground %s m): %s\n  Field %s dBµV/m, SINR %s dB, probability %.2f %%\n",
                        point.path("lat"),
                        point.path("lon"),
                        TextTable.number(point.path("ground_m"), 0),
                        point.path("covered").asBoolean() ? "covered" : "not covered",
                        TextTable.number(point.path("field_dbuvm"), 1),
                        TextTable.number(point.path("sinr_db"), 1),
                        100 * point.path("probability").asDouble())
                + table.render("  ");
    }

    private static void row(TextTable table, JsonNode arrival, String note) {
        table.row(
                arrival.path("name").asText() + note,
                TextTable.number(arrival.path("distance_km"), 2),
                TextTable.number(arrival.path("bearing_deg"), 1),
                TextTable.number(arrival.path("antenna_gain_db"), 1),
                TextTable.number(arrival.path("loss_db"), 1),
                TextTable.number(arrival.path("diffraction_db"), 1),
                TextTable.number(arrival.path("field_dbuvm"), 1),
                TextTable.number(arrival.path("arrival_us"), 1),
                TextTable.number(arrival.path("weight"), 3));
    }
}
