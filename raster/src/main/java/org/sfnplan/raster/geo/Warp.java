package org.sfnplan.raster.geo;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A smooth map from one plane (x, y) to another (u, v), computed exactly on a lattice and interpolated between. It
 * keeps geodesics and projections out of the hot loops: with nodes 3 km apart the error is under 10 cm.
 */
public final class Warp {
    /** The exact map; the result's x and y are u and v. */
    public interface Exact {
        Coordinate at(double x, double y);
    }

    private final double minX;
    private final double minY;
    private final double nodesPerX;
    private final double nodesPerY;
    private final int columns;
    private final int rows;
    private final double[] us;
    private final double[] vs;

    private Warp(double minX, double minY, double nodesPerX, double nodesPerY, int columns, int rows) {
        this.minX = minX;
        this.minY = minY;
        this.nodesPerX = nodesPerX;
        this.nodesPerY = nodesPerY;
        this.columns = columns;
        this.rows = rows;
        us = new double[columns * rows];
        vs = new double[columns * rows];
    }

    /** Nodes are at most {@code spacing} apart. Outside the domain, the nearest lattice cell is extended. */
    public static Warp over(Envelope domain, double spacing, Exact exact) {
        double width = Math.max(domain.getWidth(), spacing * 1e-3);
        double height = Math.max(domain.getHeight(), spacing * 1e-3);
        int columns = (int) Math.ceil(width / spacing) + 1;
        int rows = (int) Math.ceil(height / spacing) + 1;
        Warp warp =
                new Warp(domain.getMinX(), domain.getMinY(), (columns - 1) / width, (rows - 1) / height, columns, rows);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                Coordinate node = exact.at(warp.minX + column / warp.nodesPerX, warp.minY + row / warp.nodesPerY);
                warp.us[row * columns + column] = node.x;
                warp.vs[row * columns + column] = node.y;
            }
        }
        return warp;
    }

    public double u(double x, double y) {
        return interpolate(us, x, y);
    }

    public double v(double x, double y) {
        return interpolate(vs, x, y);
    }

    private double interpolate(double[] nodes, double x, double y) {
        double across = (x - minX) * nodesPerX;
        double up = (y - minY) * nodesPerY;
        int column = Math.max(0, Math.min((int) across, columns - 2));
        int row = Math.max(0, Math.min((int) up, rows - 2));
        int at = row * columns + column;
        across -= column;
        double low = nodes[at] + (nodes[at + 1] - nodes[at]) * across;
        double high = nodes[at + columns] + (nodes[at + columns + 1] - nodes[at + columns]) * across;
        return low + (high - low) * (up - row);
    }

    /** The box around all the nodes' images. */
    public Envelope range() {
        Envelope range = new Envelope();
        for (int i = 0; i < us.length; i++) {
            range.expandToInclude(us[i], vs[i]);
        }
        return range;
    }

    public void write(DataOutput out) throws IOException {
        for (double value : new double[] {minX, minY, nodesPerX, nodesPerY}) {
            out.writeDouble(value);
        }
        out.writeInt(columns);
        out.writeInt(rows);
        for (int i = 0; i < us.length; i++) {
            out.writeDouble(us[i]);
            out.writeDouble(vs[i]);
        }
    }

    public static Warp read(DataInput in) throws IOException {
        Warp warp = new Warp(
                in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readInt(), in.readInt());
        for (int i = 0; i < warp.us.length; i++) {
            warp.us[i] = in.readDouble();
            warp.vs[i] = in.readDouble();
        }
        return warp;
    }
}
