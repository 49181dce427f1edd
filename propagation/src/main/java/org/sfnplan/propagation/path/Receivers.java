package org.sfnplan.propagation.path;

import java.util.function.ToDoubleFunction;
import org.sfnplan.propagation.Lanes;
import org.sfnplan.raster.cover.Cover;
import org.sfnplan.raster.cover.Surface;
import org.sfnplan.raster.geo.LatLon;

/**
 * One tile's cells as a kernel sees them: grouped by ray, in padded arrays.
 *
 * @param codes each cell's index in the cover's surfaces
 * @param txGroundM the altitude of the mast's foot
 */
public record Receivers(
        int count,
        float[] distanceM,
        float[] groundM,
        byte[] codes,
        Cover cover,
        LatLon site,
        float txGroundM,
        Foreground foreground) {
    public static Receivers allocate(int count, Cover cover, LatLon site, float txGroundM) {
        return allocate(count, cover, site, txGroundM, Foreground.UNKNOWN);
    }

    public static Receivers allocate(int count, Cover cover, LatLon site, float txGroundM, Foreground foreground) {
        return new Receivers(
                count,
                Lanes.array(count),
                Lanes.array(count),
                new byte[Lanes.padded(count)],
                cover,
                site,
                txGroundM,
                foreground);
    }

    /** What the mast stands on. */
    public Surface txSurface() {
        return cover.surfaces().get(cover.codeAt(site.lat(), site.lon(), txGroundM));
    }

    /** For each cell, a value that depends on its surface alone. */
    public float[] bySurface(ToDoubleFunction<Surface> value) {
        double[] byCode = cover.surfaces().stream().mapToDouble(value).toArray();
        float[] values = Lanes.array(count);
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) byCode[codes[i]];
        }
        return values;
    }
}
