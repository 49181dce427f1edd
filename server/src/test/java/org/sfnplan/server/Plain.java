package org.sfnplan.server;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sfnplan.raster.io.AtomicFile;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.raster.testing.Worlds;

/** A small network on a level plain at 500 m, whose answers theory can give. */
public final class Plain {
    public static final double WEST_LAT = -22.47;
    public static final double WEST_LON = -47.55;

    /** Off the area's centre both ways, so that a flipped or shifted map shows. */
    public static final String SCENARIO = """
            format: 1
            name: Planície
            terrain: S23W048.hgt
            area: {lat: -22.5, lon: -47.5, radius_km: 13}
            system: {channel: 24}
            propagation: {model: free-space}
            transmitters:
              - {name: Oeste, lat: -22.47, lon: -47.55, height_m: 60, erp_kw: 1}
              - {name: Leste, lat: -22.54, lon: -47.44, height_m: 60, erp_kw: 0.1}
            protected: {ring_km: 3, limit_dbuvm: 100}
            """;

    /** The same, with a weak network and sites to add to it. */
    public static final String CANDIDATES =
            SCENARIO.replace("free-space", "hata-deygout").replace("erp_kw: 1}", "erp_kw: 0.02}") + """
            optimize:
              sites: [{name: Norte, lat: -22.42, lon: -47.46}, {name: Sul, lat: -22.57, lon: -47.55}]
              heights: [{height_m: 30, cost: 100}, {height_m: 60, cost: 200}]
              powers: [{power_dbw: 25, cost: 50}]
              attenuations_db: [0, 6]
              evaluations: 600
            """;

    /** The same on coarse cells, and so weak that its field soon ends. */
    public static final String SMALL =
            SCENARIO.replaceAll("erp_kw: [\\d.]+", "erp_kw: 0.00001") + "grid: {cell_m: 300}\n";

    private Plain() {}

    public static void writeTerrain(Path folder) {
        Worlds.hgt(folder, -23, -48, (lat, lon) -> 500);
    }

    public static Path write(Path folder, String name, String yaml) {
        AtomicFile.write(folder.resolve(name), yaml);
        return folder.resolve(name);
    }

    /** An example on coarse cells and with a short search, beside a copy of its outline. */
    public static Path quickExample(Path folder, String name) throws IOException {
        String outline = name + "-area.geojson";
        write(folder, outline, Files.readString(Needs.projectFile("data/" + outline)));
        ObjectNode scenario = (ObjectNode) new YAMLMapper()
                .readTree(Needs.projectFile("data/" + name + ".yaml").toFile());
        scenario.putObject("grid").put("cell_m", 500);
        scenario.putObject("test_points").put("spacing_km", 4);
        scenario.withObjectProperty("optimize").put("evaluations", 300);
        return write(folder, name + ".json", scenario.toString());
    }
}
