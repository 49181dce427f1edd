package org.sfnplan.raster.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Numbers;

/** GeoJSON geometry in and out, as JTS geometry with x = longitude and y = latitude. */
public final class GeoJson {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    // WGS 84 and SIRGAS 2000, as the "crs" member of GeoJSON from before RFC 7946 names them.
    private static final Pattern DEGREES_CRS = Pattern.compile(".*(CRS84|\\D4326|\\D4674)");

    /** One polygon or point, with the properties of the feature that it belongs to, and that feature's number. */
    public record Part(int feature, Geometry geometry, JsonNode properties) {}

    private final Path file;
    private final List<Part> parts = new ArrayList<>();
    private int features;

    private GeoJson(Path file) {
        this.file = file;
    }

    /** Invalid polygons are repaired. Lines are an error. */
    public static List<Part> read(Path file) {
        JsonNode root;
        try {
            root = new ObjectMapper()
                    // Else a file with one feature on each line would be read as its first.
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
                    .readTree(TextFile.read(file));
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
            throw new InputException(file + line + ": this is not valid JSON. Export it from QGIS as GeoJSON.", e);
        }
        GeoJson reader = new GeoJson(file);
        String crs = root.at("/crs/properties/name").asText("CRS84");
        if (!DEGREES_CRS.matcher(crs).matches()) {
            throw reader.error("its coordinate system is " + crs + ". Export it in WGS 84 (EPSG:4326)");
        }
        reader.collect(root, JsonNodeFactory.instance.objectNode());
        return reader.parts;
    }

    private void collect(JsonNode node, JsonNode properties) {
        JsonNode coordinates = node.path("coordinates");
        switch (node.path("type").asText()) {
            case "FeatureCollection" -> node.path("features").forEach(feature -> collect(feature, properties));
            case "GeometryCollection" -> node.path("geometries").forEach(part -> collect(part, properties));
            case "Feature" -> {
                features++;
                if (node.hasNonNull("geometry")) {
                    collect(node.path("geometry"), node.path("properties"));
                }
            }
            case "Polygon" -> add(polygon(coordinates), properties);
            case "MultiPolygon" -> coordinates.forEach(rings -> add(polygon(rings), properties));
            case "Point" -> add(GEOMETRY.createPoint(position(coordinates)), properties);
            case "MultiPoint" -> coordinates.forEach(at -> add(GEOMETRY.createPoint(position(at)), properties));
            case "LineString", "MultiLineString" ->
                throw error("it holds lines. Convert them to polygons (in QGIS: Lines to polygons)");
            default -> throw error("this is not GeoJSON: its \"type\" is missing or unknown");
        }
    }

    private void add(Geometry geometry, JsonNode properties) {
        parts.add(new Part(features, geometry, properties));
    }

    private Geometry polygon(JsonNode rings) {
        if (rings.isEmpty()) {
            return GEOMETRY.createPolygon();
        }
        LinearRing[] all = rings.valueStream().map(this::ring).toArray(LinearRing[]::new);
        Polygon polygon = GEOMETRY.createPolygon(all[0], Arrays.copyOfRange(all, 1, all.length));
        return polygon.isValid() ? polygon : GeometryFixer.fix(polygon);
    }

    private LinearRing ring(JsonNode positions) {
        List<Coordinate> corners = new ArrayList<>();
        positions.forEach(at -> corners.add(position(at)));
        if (corners.size() < 3) {
            throw error("a polygon has fewer than three corners");
        }
        if (!corners.getFirst().equals2D(corners.getLast())) {
            corners.add(corners.getFirst());
        }
        return GEOMETRY.createLinearRing(corners.toArray(Coordinate[]::new));
    }

    private Coordinate position(JsonNode pair) {
        if (!pair.path(0).isNumber() || !pair.path(1).isNumber()) {
            throw error("a position is not a pair of numbers, [longitude, latitude]");
        }
        Coordinate position =
                new Coordinate(pair.path(0).asDouble(), pair.path(1).asDouble());
        if (Math.abs(position.x) > 180 || Math.abs(position.y) > 90) {
            throw error(pair + " is not [longitude, latitude] in degrees. Export it in WGS 84 (EPSG:4326)");
        }
        return position;
    }

    private InputException error(String problem) {
        return new InputException(file + (features > 1 ? ", feature " + features : "") + ": " + problem + ".");
    }

    /** The polygons of a geometry, as one GeoJSON MultiPolygon. */
    public static ObjectNode multiPolygon(Geometry polygons) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("type", "MultiPolygon");
        ArrayNode all = json.putArray("coordinates");
        for (int p = 0; p < polygons.getNumGeometries(); p++) {
            ArrayNode rings = all.addArray();
            Geometry boundary = polygons.getGeometryN(p).getBoundary();
            for (int r = 0; r < boundary.getNumGeometries(); r++) {
                ArrayNode ring = rings.addArray();
                for (Coordinate corner : boundary.getGeometryN(r).getCoordinates()) {
                    ring.addArray().add(Numbers.round(corner.x, 6)).add(Numbers.round(corner.y, 6));
                }
            }
        }
        return json;
    }
}
