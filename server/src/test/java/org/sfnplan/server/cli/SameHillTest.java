package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.raster.testing.Worlds;
import org.sfnplan.server.Plain;

class SameHillTest {
    @TempDir
    Path folder;

    @Test
    void givesTheSameCoverageInEveryFormat() throws IOException {
        Path tile = Worlds.hgt(
                folder,
                -23,
                -48,
                (lat, lon) -> 500 + 400 * Math.exp(-Math.pow(Math.hypot(lat + 22.49, lon + 47.5) / 0.02, 2)));
        String warp = "-ot Float32 -r bilinear -dstnodata -9999 -te_srs EPSG:4326 -te -47.7 -22.7 -47.3 -22.3 ";
        Map<String, String> options =
                Map.of("degrees.tif", warp + "-tr 0.001 0.0007", "utm.tif", warp + "-t_srs EPSG:31983 -tr 90 90");
        double percent = coveredPercent("S23W048.hgt");
        for (Map.Entry<String, String> file : options.entrySet()) {
            Needs.gdal(
                    "gdalwarp",
                    Stream.concat(Stream.of(file.getValue().split(" ")), Stream.of(tile, folder.resolve(file.getKey())))
                            .toArray());
            assertThat(coveredPercent(file.getKey())).as(file.getKey()).isCloseTo(percent, within(0.1));
        }
        Plain.writeTerrain(folder.resolve("level"));
        assertThat(Math.abs(coveredPercent("level") - percent))
                .as("what the hill changes")
                .isGreaterThan(2);
    }

    private double coveredPercent(String terrain) throws IOException {
        Path scenario = Plain.write(
                folder,
                "hill.yaml",
                Plain.SCENARIO.replace("S23W048.hgt", terrain).replace("free-space", "hata-deygout"));
        return Run.in(folder, "coverage", scenario, "--out", folder.resolve("maps"), "--json")
                .json()
                .required("covered_area_percent")
                .asDouble();
    }
}
