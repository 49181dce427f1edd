package org.sfnplan.planning.optimize;

import java.util.List;
import org.sfnplan.planning.scenario.Scenario;
import org.sfnplan.raster.Notice;
import org.sfnplan.raster.terrain.TerrainReport;

/** The best trade-offs that an optimization found, by rising cost. */
public record Front(
        List<Solution> solutions,
        String method,
        long seed,
        int evaluations,
        int testPoints,
        double seconds,
        TerrainReport terrain,
        List<Notice> notices) {

    /** {@code scenario} is the whole network, ready for a coverage run. */
    public record Solution(Merit merit, boolean feasible, Scenario scenario) {}
}
