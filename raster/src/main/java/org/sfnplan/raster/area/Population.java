package org.sfnplan.raster.area;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.geo.Geodesy;
import org.sfnplan.raster.io.GeoJson;
import org.sfnplan.raster.terrain.PixelFile;

/**
 * Where people live: polygons or points with a count each, or a GeoTIFF of people per pixel.
 *
 * @param field the property that holds the count, where it does not have a usual name
 */
public record Population(Path file, Optional<String> field) {
    /** The last is the total of residents in IBGE's census tracts. */
    private static final List<String> USUAL_FIELDS = List.of("population", "populacao", "população", "pop", "v0001");

    /** The people who live in the grid's area, cell by cell. */
    public CellValues on(Grid grid) {
        PeoplePlacer placer = new PeoplePlacer(grid);
        if (String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).matches(".*\\.tiff?")) {
            placePixels(grid, placer);
        } else {
            placeFeatures(placer);
        }
        if (placer.inside() == 0) {
            throw new InputException(
                    file + ": nobody in it lives in the service area. Check that it is the right file.");
        }
        return placer.people();
    }

    private void placeFeatures(PeoplePlacer placer) {
        List<GeoJson.Part> parts = GeoJson.read(file);
        String name = fieldIn(parts);
        Map<Integer, List<GeoJson.Part>> features =
                parts.stream().collect(Collectors.groupingBy(GeoJson.Part::feature, TreeMap::new, Collectors.toList()));
        for (List<GeoJson.Part> feature : features.values()) {
            double count = count(feature.getFirst(), name);
            double area = feature.stream()
                    .mapToDouble(part -> part.geometry().getArea())
                    .sum();
            for (GeoJson.Part part : feature) {
                placer.add(
                        part.geometry(),
                        count
                                * (area == 0
                                        ? 1.0 / feature.size()
                                        : part.geometry().getArea() / area));
            }
        }
    }

    private String fieldIn(List<GeoJson.Part> parts) {
        List<String> names = parts.stream()
                .flatMap(part -> part.properties().propertyStream().map(Map.Entry::getKey))
                .distinct()
                .toList();
        List<String> wanted =
                field.map(name -> List.of(name.toLowerCase(Locale.ROOT))).orElse(USUAL_FIELDS);
        List<String> found = names.stream()
                .filter(name -> wanted.contains(name.toLowerCase(Locale.ROOT)))
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    file + ": it is not clear which property holds the number of people. Name it, as in"
                            + " 'population: {file: " + file.getFileName() + ", field: NAME}'. It has: "
                            + String.join(", ", names) + ".");
        }
        return found.getFirst();
    }

    /** Census tracts where nobody lives have no count. */
    private double count(GeoJson.Part part, String name) {
        JsonNode value = part.properties().path(name);
        if (value.isNull() || value.isMissingNode()) {
            return 0;
        }
        if (!(value.isNumber() && value.asDouble() >= 0 && value.asDouble() < 1e10)
                && !value.asText().matches("\\d{1,10}")) {
            throw new InputException(file + ", feature " + part.feature() + ": " + name + " is " + value
                    + ", which is not a number of people. Write digits alone.");
        }
        return value.asDouble();
    }

    private void placePixels(Grid grid, PeoplePlacer placer) {
        PixelFile pixels = new PixelFile(file);
        pixels.forEachWindow(grid.area().degrees().getEnvelopeInternal(), window -> {
            double pixelM = Geodesy.course(
                            pixels.place(window.firstColumn(), window.firstRow()),
                            pixels.place(window.firstColumn(), window.firstRow() + 1))
                    .distanceM();
            for (int i = 0; i < window.values().length; i++) {
                int column = window.firstColumn() + i % window.columns();
                int row = window.firstRow() + i / window.columns();
                // Negative values are the usual undeclared no-data.
                if (!(window.values()[i] > 0)) {
                    continue;
                }
                if (pixelM < 2 * grid.cellM()) {
                    placer.add(pixels.place(column, row), window.values()[i]);
                } else {
                    placer.add(outline(pixels, column, row), window.values()[i]);
                }
            }
        });
    }

    private static Geometry outline(PixelFile pixels, int column, int row) {
        return Area.hullOf(List.of(
                pixels.place(column - 0.5, row - 0.5),
                pixels.place(column + 0.5, row - 0.5),
                pixels.place(column + 0.5, row + 0.5),
                pixels.place(column - 0.5, row + 0.5)));
    }
}
