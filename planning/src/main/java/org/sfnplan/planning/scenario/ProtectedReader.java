package org.sfnplan.planning.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.sfnplan.propagation.Radio;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.geo.LatLon;
import org.sfnplan.raster.io.FeatureFile;
import org.sfnplan.raster.io.Features;

/** Reads a scenario's {@code protected}. */
final class ProtectedReader {
    private static final int MAX_POINTS = 100_000;
    /** Reaching this many cells past the points puts each of them in a cell that has a value. */
    private static final double MARGIN_CELLS = 1.5;

    private final Area area;
    private final Section section;

    ProtectedReader(Value value, Area area) {
        this.area = area;
        section = value.section("ring_km", "points", "layer", "limit_dbuvm", "limit_dbw");
    }

    double limitDbuvm(Reception reception, BroadcastSystem system) {
        return section.oneOf("limit_dbuvm", "limit_dbw").equals("limit_dbuvm")
                ? section.get("limit_dbuvm").number(Range.of(-50, 200))
                : Radio.fieldForPowerDbuvm(
                        section.get("limit_dbw").number(Range.of(-220, 0)),
                        reception.netGainDb(),
                        system.frequencyMhz());
    }

    ProtectedPlaces read(double limitDbuvm, double spacingKm, double cellM) {
        double marginKm = MARGIN_CELLS * cellM / 1000;
        if (section.oneOf("ring_km", "points").equals("ring_km")) {
            section.forbid("with a ring", "layer");
            double ringKm = section.get("ring_km").number(Range.positive(500));
            return new ProtectedPlaces(
                    numbered(area.ring(ringKm, spacingKm), "ring "), limitDbuvm, area.widened(ringKm + marginKm));
        }
        Value points = section.get("points");
        List<Site> sites = points.isScalar() && FeatureFile.isMap(points.path()) ? fromMap(points) : fromList(points);
        return new ProtectedPlaces(
                sites, limitDbuvm, area.reaching(sites.stream().map(Site::place).toList(), marginKm));
    }

    private List<Site> fromList(Value points) {
        section.forbid("with a list or a table", "layer");
        SiteReader check = new SiteReader(area);
        List<Site> sites = new ArrayList<>();
        for (Value value : limited(points.nonEmpty(points.listOrTable(TableNodes.POINTS)))) {
            Section point = value.section("name", "lat", "lon");
            String name = point.find("name").map(Value::text).orElse("point " + (sites.size() + 1));
            sites.add(new Site(name, check.near(SiteReader.place(point), point::error), point.place()));
        }
        return sites;
    }

    private List<Site> fromMap(Value points) {
        Features features =
                new FeatureFile(points.path(), section.find("layer").map(Value::text)).read(FeatureFile.Use.PROTECTED);
        List<Features.Part> parts = limited(features.parts());
        if (parts.isEmpty()) {
            throw points.error("the file holds no points. Give one that does");
        }
        points.reading().note(features.notices());
        SiteReader check = new SiteReader(area);
        List<Site> sites = new ArrayList<>();
        for (Features.Part part : parts) {
            Coordinate at = part.geometry().getCoordinate();
            String name = Stream.of(part.text("name"), part.text("nome"))
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("point " + (sites.size() + 1));
            sites.add(new Site(name, check.near(new LatLon(at.y, at.x), points::error), points.place()));
        }
        return sites;
    }

    private List<Site> numbered(List<LatLon> places, String prefix) {
        return IntStream.range(0, limited(places).size())
                .mapToObj(i -> new Site(prefix + (i + 1), places.get(i), section.place()))
                .toList();
    }

    private <T> List<T> limited(List<T> points) {
        if (points.size() > MAX_POINTS) {
            throw section.error("there are " + points.size() + " protected points, and the limit is " + MAX_POINTS);
        }
        return points;
    }
}
