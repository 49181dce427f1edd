package org.sfnplan.propagation.p1812;

import org.jspecify.annotations.Nullable;
import org.sfnplan.propagation.p1812.ObstacleKernel.Obstacles;
import org.sfnplan.propagation.p1812.ObstacleKernel.Peak;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.propagation.path.Ray;
import org.sfnplan.propagation.path.Receivers;

/** {@link Prediction} for the receivers of one ray after another. */
final class RayPrediction {
    final RayGround ground;

    private final P1812 model;
    private final Link link;
    private final double siteLatitudeDeg;
    private final RayZones zones;
    private final ObstacleKernel flat;
    private final ObstacleKernel curved;
    private final DiffractionKernel median;
    /** Not needed at 50 % of the time. */
    private final @Nullable DiffractionKernel anomalous;

    private final DuctingKernel ducting;
    private double centerDegPerKm;

    RayPrediction(Ray ray, P1812 model, Link link, Receivers receivers) {
        this.model = model;
        this.link = link;
        siteLatitudeDeg = receivers.site().lat();
        ground = new RayGround(ray, link, receivers);
        zones = new RayZones(ray, receivers);
        flat = new ObstacleKernel(ground, Peak.HEIGHT, Double.POSITIVE_INFINITY, Inputs.wavelengthM(link));
        curved = new ObstacleKernel(ground, Peak.NOTHING, model.radiusKm(), Inputs.wavelengthM(link));
        median = new DiffractionKernel(ground, model, link, model.radiusKm());
        anomalous = link.timePercent() < 50
                ? new DiffractionKernel(ground, model, link, Climate.ANOMALOUS_RADIUS_KM)
                : null;
        ducting = new DuctingKernel(link, model.radiusKm(), receivers.txGroundM() + link.txHeightM());
    }

    void load(Ray ray) {
        centerDegPerKm = Math.toDegrees(Math.cos(Math.toRadians(ray.bearingDeg())) / (2 * Climate.EARTH_RADIUS_KM));
        ground.load(ray);
        zones.load(ray);
        flat.load();
        curved.load();
        median.load();
        if (anomalous != null) {
            anomalous.load();
        }
    }

    ReceiverLanes lossDb(RayPaths paths) {
        ReceiverLanes d = paths.lengthKm();
        ClimateKernel climate = ClimateKernel.of(zones.of(paths), d.linear(centerDegPerKm, siteLatitudeDeg));
        Obstacles bare = curved.find(paths);
        HorizonsKernel horizons = HorizonsKernel.of(d, bare, model.radiusKm());
        SmoothEarthKernel fit = SmoothEarthKernel.fit(paths, link);
        SmoothEarthKernel forDiffraction = fit.lowered(flat.find(paths)).underGround(link);
        SmoothEarthKernel forDucting = fit.underGround(link);

        ReceiverLanes freeSpaceDb = d.squared()
                .plus(paths.rxM().squared(), 1e-6)
                .log10(10)
                .plus(92.4 + 20 * Math.log10(link.frequencyMhz() / 1000));
        ReceiverLanes medianDb = median.lossDb(paths, forDiffraction, climate.zones());
        ReceiverLanes sightDb = freeSpaceDb;
        ReceiverLanes diffractedDb = freeSpaceDb.plus(medianDb);
        ReceiverLanes nearSightDb = diffractedDb;
        if (anomalous != null) {
            ReceiverLanes weight = climate.anomalousWeight(link.timePercent());
            ReceiverLanes diffractionDb =
                    medianDb.toward(anomalous.lossDb(paths, forDiffraction, climate.zones()), weight);
            ReceiverLanes focusing = horizons.bothKm().exp(-0.1, 0).linear(-2.6, 2.6);
            // Under β0 % of the time the weight is 1, and the focusing is that of the time itself.
            ReceiverLanes logTime = climate.logAnomalous()
                    .atMost(Math.log10(link.timePercent()))
                    .plus(-Math.log10(50));
            ReceiverLanes overLandDb =
                    diffractionDb.times(climate.zones().seaShare().linear(-1, 1));
            nearSightDb =
                    nearSightDb.toward(freeSpaceDb.plus(focusing.times(logTime)).plus(overLandDb), weight);
            sightDb = freeSpaceDb.plus(focusing, Math.log10(link.timePercent() / 50));
            diffractedDb = sightDb.plus(diffractionDb);
        }
        ReceiverLanes ductingDb =
                ducting.lossDb(paths, climate, horizons, forDucting, forDucting.roughnessM(paths, bare));
        ReceiverLanes troposcatterDb = d.log10(20)
                .plus(horizons.angularMrad(), Troposcatter.DB_PER_MRAD)
                .plus(Troposcatter.fixedDb(link, model));
        return ductingDb
                .soften(sightDb, 2.5)
                .min(diffractedDb)
                .toward(diffractedDb, d.fade(3.0 / 20, -3))
                .toward(nearSightDb, horizons.angularMrad().fade(4.8 / 0.3, -4.8))
                .soften(troposcatterDb, -5 / Math.log(10))
                .max(sightDb);
    }
}
