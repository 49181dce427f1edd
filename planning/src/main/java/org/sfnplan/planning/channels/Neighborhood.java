package org.sfnplan.planning.channels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.sfnplan.raster.geo.LatLon;

/** Finds the stations that might be in range of a place, without a look at the rest. */
final class Neighborhood {
    private static final double SHORTEST_DEGREE_KM = 110.5;

    private final List<Station> stations;
    private final STRtree index = new STRtree();

    Neighborhood(List<Station> stations) {
        this.stations = stations;
        for (int i = 0; i < stations.size(); i++) {
            LatLon place = stations.get(i).place();
            index.insert(new Envelope(new Coordinate(place.lon(), place.lat())), i);
        }
        index.build();
    }

    /** Nearest first, and without the station of the same name. */
    List<Station> of(Station station) {
        record Near(int index, double km) {}
        LatLon place = station.place();
        double latDeg = Judge.FARTHEST_KM / SHORTEST_DEGREE_KM;
        Envelope box = new Envelope(new Coordinate(place.lon(), place.lat()));
        box.expandBy(latDeg / Math.cos(Math.toRadians(Math.min(89, Math.abs(place.lat()) + latDeg))), latDeg);
        List<Near> found = new ArrayList<>();
        index.query(box, item -> found.add(new Near((Integer) item, station.distanceKm(stations.get((Integer) item)))));
        return found.stream()
                .filter(near -> near.km <= Judge.FARTHEST_KM)
                .sorted(Comparator.comparingDouble(Near::km).thenComparingInt(Near::index))
                .map(near -> stations.get(near.index))
                .filter(other -> !other.name().equals(station.name()))
                .toList();
    }
}
