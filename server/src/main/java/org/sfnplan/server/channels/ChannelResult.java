package org.sfnplan.server.channels;

import java.util.List;
import java.util.Optional;
import org.sfnplan.raster.Notice;
import org.sfnplan.raster.terrain.Terrain;
import org.sfnplan.raster.terrain.TerrainReport;

/** {@code terrainReport} is absent where the study needed none. */
public record ChannelResult(
        ChannelRequest request,
        Outcome outcome,
        ChannelMap map,
        Terrain terrain,
        Optional<TerrainReport> terrainReport,
        List<Notice> notices) {
    public boolean isOnStandIn() {
        return terrainReport.map(TerrainReport::standIn).orElse(false);
    }
}
