package org.sfnplan.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.sfnplan.raster.testing.Needs;
import org.sfnplan.server.export.Json;

/** Reads results the way QGIS does. */
final class Gdal {
    static final double NO_DATA = -9999;

    private Gdal() {}

    static JsonNode info(Path tiff) throws IOException {
        return Json.parse(Needs.gdal("gdalinfo", "-json", "-mm", tiff));
    }

    static double valueAt(Path tiff, double lat, double lon) {
        return Double.parseDouble(Needs.gdal("gdallocationinfo", "-valonly", "-wgs84", tiff, lon, lat));
    }

    /** The cell that GDAL finds at the place holds the highest value of the file. */
    static void assertPeakAt(Path tiff, double lat, double lon) throws IOException {
        assertThat(valueAt(tiff, lat, lon))
                .isCloseTo(info(tiff).at("/bands/0/computedMax").asDouble(), within(0.001));
    }
}
