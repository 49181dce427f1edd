package org.sfnplan.raster.terrain;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.media.jai.JAI;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.imageio.geotiff.GeoTiffIIOMetadataDecoder;
import org.geotools.coverage.grid.io.imageio.geotiff.codes.GeoTiffPCSCodes;
import org.geotools.gce.geotiff.GeoTiffReader;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.util.factory.Hints;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.geo.Warp;

/** A one-band GeoTIFF of heights in metres, in any coordinate system. The only user of GeoTools. */
record GeoTiffFile(Path file) implements HeightSource {
    private static final int POSTS_PER_READ = 4 << 20;
    private static final int WINDOW_SIDE = 2048;
    /** About a kilometre, over which any projection is linear to a centimetre. */
    private static final double NODE_SPACING_DEG = 0.01;

    private static final int MAX_NODES_PER_SIDE = 200;
    private static final double WGS84_RADIUS_M = 6_378_137;

    // Values of GeoTIFF keys.
    private static final String USER_DEFINED = "32767";
    private static final String METRE = "9001";

    /** GeoTools and JAI print notes and stack traces of their own, and nothing below the server may print. */
    private static final class Quiet {
        // Held, since the logging system forgets the level of a logger that nobody refers to.
        private static final List<Logger> LOGGERS = Stream.of("org.geotools", "it.geosolutions", "hsqldb.db")
                .map(Logger::getLogger)
                .toList();

        static void apply() {
            System.setProperty("com.sun.media.jai.disableMediaLib", "true");
            System.setProperty("hsqldb.reconfig_logging", "false");
            LOGGERS.forEach(logger -> logger.setLevel(Level.OFF));
            JAI.getDefaultInstance().setImagingListener((message, cause, where, retryable) -> {
                throw new IllegalStateException(message, cause);
            });
        }
    }

    private interface ImageUse {
        void of(RenderedImage image, GeoTiffIIOMetadataDecoder metadata) throws IOException;
    }

    private interface Use<T> {
        T of(GeoTiffReader reader) throws IOException, FactoryException, TransformException;
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public String version() throws IOException {
        return HeightSource.versionOf(file);
    }

    @Override
    public boolean mayBeClipped() {
        return true;
    }

    @Override
    public Frame frame() {
        return withReader(reader -> {
            CoordinateReferenceSystem crs = reader.getCoordinateReferenceSystem();
            if (crs == null || crs instanceof EngineeringCRS) {
                throw noCoordinateSystem();
            }
            requireSound(reader);
            MathTransform toDegrees = ConcatenatedTransform.create(
                    reader.getOriginalGridToWorld(PixelInCell.CELL_CENTER), toWgs84(CRS.getHorizontalCRS(crs)));
            int columns = reader.getOriginalGridRange().getSpan(0);
            int rows = reader.getOriginalGridRange().getSpan(1);
            Envelope posts = Frame.extent(columns, rows);
            Envelope degrees = warp(posts, 8, toDegrees).range();
            if (!new Envelope(-181, 181, -91, 91).contains(degrees)) {
                throw new InputException(file + ": its coordinates lie outside longitudes −180° to 180° and"
                        + " latitudes −90° to 90°. Correct its coordinate system, or reproject it with gdalwarp.");
            }
            int nodes = Math.clamp(Math.round(longerSide(degrees) / NODE_SPACING_DEG), 2, MAX_NODES_PER_SIDE);
            return new Frame(columns, rows, warp(degrees, nodes, toDegrees.inverse()), warp(posts, nodes, toDegrees));
        });
    }

    /** Refuses what GeoTools would read wrongly without complaint. */
    private void requireSound(GeoTiffReader reader) throws IOException {
        GeoTiffIIOMetadataDecoder metadata = reader.getMetadata();
        if (TiffTags.read(file).endOfData() > Files.size(file)) {
            throw new InputException(file + ": it is damaged: its end is missing. Download or copy it again.");
        }
        if (!metadata.hasNoData() && reader.getDatasetLayout().getNumInternalMasks() > 0) {
            throw new InputException(file + ": it marks missing ground with a mask, which is not read. Convert it with:"
                    + " gdalwarp -dstnodata -9999 in.tif out.tif");
        }
        String unit = metadata.getGeoKey(GeoTiffPCSCodes.ProjLinearUnitsGeoKey);
        if (USER_DEFINED.equals(metadata.getGeoKey(GeoTiffPCSCodes.ProjectedCSTypeGeoKey))
                && unit != null
                && !unit.equals(METRE)) {
            throw new InputException(file + ": its custom projection is not in metres. Reproject it with:"
                    + " gdalwarp -t_srs EPSG:4326 -r bilinear in.tif out.tif");
        }
    }

    /** An unnamed datum on WGS 84's ellipsoid needs no shift; on an older one, leaving it out moves the ground. */
    private MathTransform toWgs84(CoordinateReferenceSystem crs) throws FactoryException {
        boolean modern = Math.abs(CRS.getEllipsoid(crs).getSemiMajorAxis() - WGS84_RADIUS_M) < 1;
        try {
            return CRS.findMathTransform(crs, DefaultGeographicCRS.WGS84, modern);
        } catch (OperationNotFoundException e) {
            throw new InputException(
                    file + ": its datum's shift to WGS 84 is not known. Name its system with"
                            + " gdal_translate -a_srs EPSG:..., or reproject it with gdalwarp -t_srs EPSG:4326.",
                    e);
        }
    }

    private static double longerSide(Envelope box) {
        return Math.max(box.getWidth(), box.getHeight());
    }

    private static Warp warp(Envelope domain, int nodes, MathTransform transform) {
        return Warp.over(domain, longerSide(domain) / nodes, (x, y) -> {
            double[] point = {x, y};
            try {
                transform.transform(point, 0, point, 0, 1);
            } catch (TransformException e) {
                throw new IllegalStateException("part of it lies outside its coordinate system", e);
            }
            return new Coordinate(point[0], point[1]);
        });
    }

    @Override
    public void read(Rows rows) {
        withImage((image, metadata) -> copy(image, metadata, rows));
    }

    /** Hands over part of the file, in windows, as it is stored. */
    void readWindows(Rectangle part, Consumer<PixelFile.Window> use) {
        withImage((image, metadata) -> {
            if (image.getSampleModel().getNumBands() != 1) {
                throw new InputException(
                        file + ": it has several bands, so it is a picture. One band of values is needed.");
            }
            float noData = metadata.hasNoData() ? (float) metadata.getNoData() : Float.NaN;
            for (int top = part.y; top < part.y + part.height; top += WINDOW_SIDE) {
                for (int left = part.x; left < part.x + part.width; left += WINDOW_SIDE) {
                    Rectangle box = new Rectangle(left, top, WINDOW_SIDE, WINDOW_SIDE).intersection(part);
                    float[] values = new float[box.width * box.height];
                    box.translate(image.getMinX(), image.getMinY());
                    image.getData(box).getSamples(box.x, box.y, box.width, box.height, 0, values);
                    for (int i = 0; i < values.length; i++) {
                        values[i] = values[i] == noData ? Float.NaN : values[i];
                    }
                    use.accept(new PixelFile.Window(left, top, box.width, box.height, values));
                }
            }
        });
    }

    private void withImage(ImageUse use) {
        withReader(reader -> {
            // Raw values, so that no-data is recognized before a scale or an offset changes it.
            ParameterValue<Boolean> rescale = AbstractGridFormat.RESCALE_PIXELS.createValue();
            rescale.setValue(false);
            GridCoverage2D coverage = reader.read(new GeneralParameterValue[] {rescale});
            try {
                use.of(coverage.getRenderedImage(), reader.getMetadata());
            } finally {
                coverage.dispose(true);
            }
            return file;
        });
    }

    private void copy(RenderedImage image, GeoTiffIIOMetadataDecoder metadata, Rows rows) throws IOException {
        int bands = image.getSampleModel().getNumBands();
        boolean masked = bands == 2 && TiffTags.read(file).hasAlphaBand();
        if (bands != 1 && !masked) {
            throw new InputException(file + ": it has " + bands + " bands, so it is a picture rather than heights."
                    + " Terrain needs one band, in metres.");
        }
        float noData = metadata.hasNoData() ? (float) metadata.getNoData() : Float.NaN;
        GdalBand band = GdalBand.of(metadata.getAsciiTIFFTag(GdalBand.TIFF_TAG));
        if (image.getSampleModel().getSampleSize(0) <= 8 && band.scale() == 1) {
            throw new InputException(file + ": it has 8-bit values, so it is a picture, such as a hillshade, rather"
                    + " than heights. Remove it, or if it does hold metres: gdal_translate -ot Int16 in.tif out.tif");
        }
        int width = image.getWidth();
        float[] opacity = new float[width];
        Arrays.fill(opacity, 1);
        int rowsPerRead = Math.max(1, POSTS_PER_READ / width / image.getTileHeight()) * image.getTileHeight();
        float[] heightsM = new float[width];
        for (int top = 0; top < image.getHeight(); top += rowsPerRead) {
            int count = Math.min(rowsPerRead, image.getHeight() - top);
            Raster strip = image.getData(new Rectangle(image.getMinX(), image.getMinY() + top, width, count));
            for (int row = top; row < top + count; row++) {
                strip.getSamples(image.getMinX(), image.getMinY() + row, width, 1, 0, heightsM);
                if (masked) {
                    strip.getSamples(image.getMinX(), image.getMinY() + row, width, 1, 1, opacity);
                }
                for (int column = 0; column < width; column++) {
                    heightsM[column] = heightsM[column] == noData || opacity[column] == 0
                            ? Float.NaN
                            : band.metres(heightsM[column]);
                }
                rows.accept(row, heightsM);
            }
        }
    }

    private <T> T withReader(Use<T> use) {
        Quiet.apply();
        GeoTiffReader reader = null;
        try {
            reader = new GeoTiffReader(file.toFile(), new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true));
            return use.of(reader);
        } catch (InputException e) {
            throw e;
        } catch (IOException | FactoryException | TransformException | RuntimeException e) {
            String message = String.valueOf(e.getMessage());
            if (message.contains("Raster to Model Transformation") || message.contains("createCoordinateSystem")) {
                throw noCoordinateSystem();
            }
            throw new InputException(
                    file + ": this cannot be read as a GeoTIFF. It may be damaged, or use a compression that is not"
                            + " supported. Try: gdal_translate -co COMPRESS=DEFLATE in.tif out.tif",
                    e);
        } finally {
            if (reader != null) {
                reader.dispose();
            }
        }
    }

    private InputException noCoordinateSystem() {
        return new InputException(file + ": it has no coordinate system. Give it one, for example with:"
                + " gdal_translate -a_srs EPSG:31983 in.tif out.tif");
    }
}
