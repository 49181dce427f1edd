package org.sfnplan.raster.area;

import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sfnplan.raster.io.Features;

/** A named part of a service area, such as a municipality. Its shape is in degrees. */
public record Zone(String name, Geometry shape) {
    /** As IBGE and others head the column, best first. A code will do where there is no name. */
    private static final List<String> NAME_FIELDS = List.of(
            "nm_mun", "nm_municip", "municipio", "município", "municipality", "name", "nome", "cd_mun", "codarea");

    /** Polygons with the same name make one zone. There are none unless all are named, and not all alike. */
    static List<Zone> of(List<Features.Part> polygons) {
        for (String field : NAME_FIELDS) {
            if (polygons.stream().allMatch(part -> !part.text(field).isEmpty())) {
                Map<String, List<Geometry>> byName = new TreeMap<>(Collator.getInstance(Locale.of("pt")));
                polygons.forEach(part -> byName.computeIfAbsent(part.text(field), name -> new ArrayList<>())
                        .add(part.geometry()));
                return byName.size() < 2
                        ? List.of()
                        : byName.entrySet().stream()
                                .map(zone -> new Zone(zone.getKey(), OverlayNGRobust.union(zone.getValue())))
                                .toList();
            }
        }
        return List.of();
    }

    /** Its best name other than this code, or nothing. */
    static String label(Features.Part part, String code) {
        return NAME_FIELDS.stream()
                .map(part::text)
                .filter(name -> !name.isEmpty() && !name.equals(code))
                .findFirst()
                .orElse("");
    }
}
