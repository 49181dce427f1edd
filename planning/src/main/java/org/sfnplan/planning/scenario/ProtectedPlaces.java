package org.sfnplan.planning.scenario;

import java.util.List;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.geo.LatLon;

/**
 * Places outside the area where the network's summed field must stay under a limit.
 *
 * @param reach the region from the area out to the places
 */
public record ProtectedPlaces(List<Site> points, double limitDbuvm, Area reach) {
    public List<LatLon> places() {
        return points.stream().map(Site::place).toList();
    }
}
