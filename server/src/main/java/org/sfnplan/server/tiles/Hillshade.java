package org.sfnplan.server.tiles;

import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.raster.terrain.Terrain;

/** Draws the terrain in greys, lit from the north-west. */
public final class Hillshade {
    /** Most of Brazil is gentle, and would look flat at its true slopes. */
    private static final double EXAGGERATION = 3;

    private static final double METRES_PER_DEGREE = 111_195;
    private static final int LEVEL_GREY = 226;
    private static final int[] GREYS =
            IntStream.rangeClosed(1, 255).map(grey -> grey * 0x010101).toArray();

    private final Terrain terrain;
    private final Envelope degrees;
    private final double resolutionM;

    /** Nothing is drawn outside {@code degrees}, so that a view of the world does not import a whole library. */
    public Hillshade(Terrain terrain, Envelope degrees) {
        this.terrain = terrain;
        this.degrees = degrees;
        resolutionM = Math.min(terrain.finestResolutionM(degrees), 5000);
    }

    public byte[] png(TileAddress tile) {
        byte[] pixels = new byte[TileAddress.PIXELS * TileAddress.PIXELS];
        Envelope box = tile.pixelsIn(degrees);
        for (int row = (int) box.getMinY(); row <= box.getMaxY(); row++) {
            double lat = tile.lat(row + 0.5);
            double pixelM = tile.pixelM(lat);
            for (int column = (int) box.getMinX(); column <= box.getMaxX(); column++) {
                pixels[row * TileAddress.PIXELS + column] = shade(lat, tile.lon(column + 0.5), pixelM);
            }
        }
        return Png.encode(pixels, GREYS);
    }

    /** The whole region as one image, evenly spaced in degrees. */
    public byte[] png(int width, int height, double pixelM) {
        byte[] pixels = new byte[width * height];
        for (int row = 0; row < height; row++) {
            double lat = degrees.getMaxY() - (row + 0.5) / height * degrees.getHeight();
            for (int column = 0; column < width; column++) {
                pixels[row * width + column] =
                        shade(lat, degrees.getMinX() + (column + 0.5) / width * degrees.getWidth(), pixelM);
            }
        }
        return Png.encode(pixels, width, GREYS);
    }

    private byte shade(double lat, double lon, double pixelM) {
        // Slopes are taken over at least one terrain cell, or a close view would show its facets.
        double reachM = 0.6 * Math.max(pixelM, resolutionM);
        double latReach = reachM / METRES_PER_DEGREE;
        double lonReach = latReach / Math.cos(Math.toRadians(lat));
        double eastM = terrain.heightOrNaN(lat, lon + lonReach) - terrain.heightOrNaN(lat, lon - lonReach);
        double northM = terrain.heightOrNaN(lat + latReach, lon) - terrain.heightOrNaN(lat - latReach, lon);
        return (byte) grey(eastM / (2 * reachM), northM / (2 * reachM));
    }

    /** 0 where there is no terrain. */
    private static int grey(double eastSlope, double northSlope) {
        if (Double.isNaN(eastSlope + northSlope)) {
            return 0;
        }
        double east = EXAGGERATION * eastSlope;
        double north = EXAGGERATION * northSlope;
        // The light on the slope over the light on level ground, with the sun 45° up.
        double light = (1 + (east - north) * Math.sqrt(0.5)) / Math.sqrt(1 + east * east + north * north);
        return Math.clamp(Math.round(LEVEL_GREY + 125 * (light - 1)), 80, 255);
    }
}
