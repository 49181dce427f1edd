package org.sfnplan.spectrum.efficiency;

import org.locationtech.jts.geom.Envelope;

/** A station's region, on a plane. */
record Disc(double x, double y, double radius) {
    /** Exactly, from the four rectangles between the centre and the box's corners. */
    double areaIn(Envelope box) {
        return toCorner(box.getMaxX(), box.getMaxY())
                - toCorner(box.getMinX(), box.getMaxY())
                - toCorner(box.getMaxX(), box.getMinY())
                + toCorner(box.getMinX(), box.getMinY());
    }

    private double toCorner(double cornerX, double cornerY) {
        double across = Math.min(Math.abs(cornerX - x), radius);
        double up = Math.min(Math.abs(cornerY - y), radius);
        double flat = Math.min(across, Math.sqrt(radius * radius - up * up));
        return Math.signum(cornerX - x) * Math.signum(cornerY - y) * (flat * up + underArc(across) - underArc(flat));
    }

    private double underArc(double to) {
        return (to * Math.sqrt(radius * radius - to * to) + radius * radius * Math.asin(to / radius)) / 2;
    }
}
