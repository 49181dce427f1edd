package org.sfnplan.raster.cover;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;
import org.sfnplan.raster.Fingerprint;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Notice;
import org.sfnplan.raster.area.Area;
import org.sfnplan.raster.io.AtomicFile;
import org.sfnplan.raster.io.FeatureFile;
import org.sfnplan.raster.terrain.PixelFile;

/**
 * Where a study's clutter and sea come from.
 *
 * @param area the surface wherever no file says otherwise
 * @param sea GeoJSON polygons, or a GeoTIFF that is not 0 at sea
 */
public record CoverSource(Surface area, Optional<LandCover> landCover, Optional<Path> sea, boolean seaAtSeaLevel) {
    /** Regions are widened to these steps, so that a small move of a site finds the same map in the cache. */
    private static final double REGION_STEP_DEG = 0.25;

    private static final int PROBES_PER_SIDE = 100;

    /** Whether any place can turn out to be sea. */
    public boolean mayHaveSea() {
        return seaAtSeaLevel
                || sea.isPresent()
                || landCover
                        .filter(cover -> cover.legend().containsValue(Surface.SEA))
                        .isPresent();
    }

    /** Reads the part of the files that lies in a box of degrees. */
    public Cover open(Envelope region, Area service, Path cacheFolder) {
        if (landCover.isEmpty() && sea.isEmpty()) {
            return Cover.of(area, seaAtSeaLevel);
        }
        Envelope degrees = new Envelope(
                down(region.getMinX()), -down(-region.getMaxX()), down(region.getMinY()), -down(-region.getMaxY()));
        Map<Integer, Surface> legend =
                new TreeMap<>(landCover.map(LandCover::legend).orElse(Map.of()));
        // The area's class keeps a code of its own, so that gaps in the land cover can be counted.
        List<Surface> surfaces = Stream.concat(
                        Stream.of(area),
                        Stream.concat(Stream.of(Surface.SEA), legend.values().stream())
                                .distinct())
                .toList();
        List<String> versions = Stream.concat(
                        landCover.stream().flatMap(cover -> cover.files().stream()),
                        sea.stream().flatMap(file -> new FeatureFile(file).files().stream()))
                .map(PixelFile::versionOf)
                .toList();
        String source = Fingerprint.of(degrees + "|" + legend + "|" + versions + "|" + sea.isPresent());
        CoverMap map = CoverMap.over(degrees);
        Path cached = cacheFolder.resolve(source + ".cover");
        List<Notice> notices = new ArrayList<>();
        if (!load(cached, map.codes(), notices)) {
            CoverPainter painter = new CoverPainter(map);
            landCover.ifPresent(cover -> painter.paint(cover, surfaces));
            sea.map(painter::paintSea).ifPresent(notices::addAll);
            save(cached, map.codes(), notices);
        }
        notices.addAll(notices(map, service));
        boolean seaOnMap = sea.isPresent() || legend.containsValue(Surface.SEA);
        return new Cover(surfaces, map, seaAtSeaLevel, seaOnMap, source, notices);
    }

    private static double down(double degrees) {
        return Math.floor(degrees / REGION_STEP_DEG - 0.05) * REGION_STEP_DEG;
    }

    /** The codes, and then in JSON the warnings of the files that they were painted from. */
    private static boolean load(Path file, byte[] codes, List<Notice> notices) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            if (in.readNBytes(codes, 0, codes.length) == codes.length) {
                notices.addAll(List.of(new ObjectMapper().readValue(in.readAllBytes(), Notice[].class)));
                return true;
            }
        } catch (IOException absentOrDamaged) {
            // It is painted again.
        }
        Arrays.fill(codes, Cover.AREA);
        return false;
    }

    private static void save(Path target, byte[] codes, List<Notice> notices) {
        try (AtomicFile file = new AtomicFile(target)) {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file.draft()))) {
                out.write(codes);
                out.write(new ObjectMapper().writeValueAsBytes(notices));
            }
            file.commit();
        } catch (IOException e) {
            throw InputException.cannot("write", target, e);
        }
    }

    private List<Notice> notices(CoverMap map, Area service) {
        List<Notice> notices = new ArrayList<>();
        if (sea.isPresent() && IntStream.range(0, map.codes().length).noneMatch(i -> map.codes()[i] == Cover.SEA)) {
            notices.add(Notice.of(
                    "%s has no sea near this study.",
                    "%s não tem mar perto deste estudo.", sea.get().getFileName()));
        }
        double gapPercent = landCover.isPresent() ? gapPercent(map, service) : 0;
        if (gapPercent == 100) {
            throw new InputException(new Notice(
                    landCover.orElseThrow().files().getFirst()
                            + ": the land cover has no data in the service area. Check that it is the right tile.",
                    landCover.orElseThrow().files().getFirst()
                            + ": a cobertura do solo não tem dados na área de serviço. Confira se é a folha certa."));
        }
        if (gapPercent > 0) {
            notices.add(Notice.of(
                    "The land cover has no data in about %.0f %% of the area, which takes propagation.environment.",
                    "A cobertura do solo não tem dados em cerca de %.0f %% da área, que usa propagation.environment.",
                    Math.ceil(gapPercent)));
        }
        return notices;
    }

    private static double gapPercent(CoverMap map, Area service) {
        Envelope box = service.degrees().getEnvelopeInternal();
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(service.degrees());
        return IntStream.range(0, PROBES_PER_SIDE * PROBES_PER_SIDE)
                .mapToObj(i -> new Coordinate(
                        box.getMinX() + box.getWidth() * (i % PROBES_PER_SIDE + 0.5) / PROBES_PER_SIDE,
                        box.getMinY() + box.getHeight() * (Math.floorDiv(i, PROBES_PER_SIDE) + 0.5) / PROBES_PER_SIDE))
                .filter(at -> locator.locate(at) == Location.INTERIOR)
                .mapToDouble(at -> map.codeAt(at.y, at.x) == Cover.AREA ? 100 : 0)
                .average()
                .orElse(0);
    }
}
