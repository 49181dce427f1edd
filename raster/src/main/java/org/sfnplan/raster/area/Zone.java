package org.sfnplan.raster.area;

import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.sfnplan.raster.io.Features;

/** A named part of a service area, such as a municipality. Its shape is in degrees. */
public record Zone(String name, Geometry shape) {
    /** As IBGE and others head the column, best first. A code will do where there is no name. */
    private static final List<String> NAME_FIELDS = List.of(
            "nm_mun", "nm_municip", "municipio", "município", "municipality", "name", "nome", "cd_mun", "codarea");

    /** A municipality's code, which tells namesakes apart. */
    private static final List<String> CODE_FIELDS =
            List.of("cd_mun", "cd_geocmu", "codarea", "code_muni", "cod_ibge", "geocodigo", "id");

    private static final Pattern MUNICIPALITY_CODE = Pattern.compile("[1-5]\\d{6}");

    /** In any language. */
    private static final String UNNAMED = "?";

    /** Polygons with the same name and municipality make one zone. There are none if all are alike. */
    static List<Zone> of(List<Features.Part> polygons) {
        String field = NAME_FIELDS.stream()
                .filter(name ->
                        polygons.stream().anyMatch(part -> !part.text(name).isEmpty()))
                .findFirst()
                .orElse(NAME_FIELDS.getFirst());
        Map<String, List<Features.Part>> byName = polygons.stream()
                .collect(Collectors.groupingBy(
                        part -> part.text(field).isEmpty() ? code(part).orElse(UNNAMED) : part.text(field)));
        Map<String, List<Geometry>> zones = new TreeMap<>(Collator.getInstance(Locale.of("pt")));
        byName.forEach((name, parts) -> {
            boolean namesakes = parts.stream()
                            .flatMap(part -> code(part).stream())
                            .distinct()
                            .count()
                    > 1;
            for (Features.Part part : parts) {
                zones.computeIfAbsent(
                                namesakes ? name + " (" + code(part).orElse(UNNAMED) + ")" : name,
                                key -> new ArrayList<>())
                        .add(part.geometry());
            }
        });
        return zones.size() < 2
                ? List.of()
                : zones.entrySet().stream()
                        .map(zone -> new Zone(zone.getKey(), OverlayNGRobust.union(zone.getValue())))
                        .toList();
    }

    private static Optional<String> code(Features.Part part) {
        return CODE_FIELDS.stream()
                .map(part::text)
                .filter(MUNICIPALITY_CODE.asMatchPredicate())
                .findFirst();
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
