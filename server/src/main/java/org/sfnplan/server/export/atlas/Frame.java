package org.sfnplan.server.export.atlas;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A box of degrees cut evenly into pixels, as Google Earth lays an image on the ground. */
record Frame(Envelope degrees, int width, int height) {
    static final double METRES_PER_DEGREE = 111_195;

    /** With pixels that are square on the ground, in the middle. */
    static Frame of(Envelope degrees, double pixelM) {
        return new Frame(degrees, (int) Math.max(1, Math.round(widthM(degrees) / pixelM)), (int)
                Math.max(1, Math.round(heightM(degrees) / pixelM)));
    }

    static double widthM(Envelope degrees) {
        return degrees.getWidth() * METRES_PER_DEGREE * Math.cos(Math.toRadians(degrees.centre().y));
    }

    static double heightM(Envelope degrees) {
        return degrees.getHeight() * METRES_PER_DEGREE;
    }

    double pixelM() {
        return widthM(degrees) / width;
    }

    double lon(double x) {
        return degrees.getMinX() + x / width * degrees.getWidth();
    }

    double lat(double y) {
        return degrees.getMaxY() - y / height * degrees.getHeight();
    }

    double x(double lon) {
        return (lon - degrees.getMinX()) / degrees.getWidth() * width;
    }

    double y(double lat) {
        return (degrees.getMaxY() - lat) / degrees.getHeight() * height;
    }

    /** Into parts with no side over {@code maxPixels}. */
    List<Frame> split(int maxPixels) {
        List<Frame> parts = new ArrayList<>();
        for (int top = 0; top < height; top += maxPixels) {
            for (int left = 0; left < width; left += maxPixels) {
                int right = Math.min(left + maxPixels, width);
                int bottom = Math.min(top + maxPixels, height);
                parts.add(new Frame(
                        new Envelope(lon(left), lon(right), lat(bottom), lat(top)), right - left, bottom - top));
            }
        }
        return parts;
    }
}
