package org.sfnplan.propagation.p1812;

/** The Recommendation for one path: each mechanism's loss, and their blend (§4.6 to §4.10). */
public final class Prediction {
    final RadioProfile profile;
    final Climate climate;
    final Horizons horizons;
    final Diffraction median;
    final double diffractionDb;
    final double freeSpaceDb;
    final double lineOfSightDb;
    final double troposcatterDb;
    final double ductingDb;

    private final Inputs inputs;

    public Prediction(Inputs inputs, RadioProfile profile) {
        this.inputs = inputs;
        this.profile = profile;
        climate = Climate.of(inputs, profile);
        horizons = Horizons.of(inputs, profile);
        median = Diffraction.of(
                inputs, profile, horizons, climate.seaShare(), inputs.model().radiusKm());
        diffractionDb = inputs.link().timePercent() == 50
                ? median.lossDb()
                : median.lossDb() + anomalousWeight() * (anomalous().lossDb() - median.lossDb());
        freeSpaceDb = LineOfSight.freeSpaceDb(inputs, profile.lengthKm(), horizons);
        lineOfSightDb =
                freeSpaceDb + LineOfSight.focusingDb(horizons, inputs.link().timePercent());
        troposcatterDb = Troposcatter.lossDb(inputs, profile.lengthKm(), horizons);
        ductingDb = Ducting.lossDb(inputs, profile, climate, horizons);
    }

    /** The basic transmission loss at half of the locations. */
    public double lossDb() {
        return lossDb(50, 0);
    }

    /** The loss not exceeded at this share of outdoor locations. At sea, all locations are alike. */
    public double lossDb(double locationPercent, double sigmaDb) {
        double spreadDb = profile.zones()[profile.last()] == Zone.SEA ? 0 : sigmaDb;
        return Math.max(lineOfSightDb, combinedDb() - Normal.exceeded(locationPercent) * spreadDb);
    }

    Diffraction anomalous() {
        return Diffraction.of(inputs, profile, horizons, climate.seaShare(), Climate.ANOMALOUS_RADIUS_KM);
    }

    /** From 0 at 50 % of the time to 1 at β0 % and under. */
    private double anomalousWeight() {
        double percent = inputs.link().timePercent();
        double anomalousPercent = climate.anomalousPercent();
        return percent > anomalousPercent ? Normal.exceeded(percent) / Normal.exceeded(anomalousPercent) : 1;
    }

    /** The least loss with line of sight, where diffraction counts only over land. */
    double nearSightDb() {
        double overLandDb = (1 - climate.seaShare()) * diffractionDb;
        if (inputs.link().timePercent() < climate.anomalousPercent()) {
            return lineOfSightDb + overLandDb;
        }
        double medianDb = freeSpaceDb + median.lossDb();
        double anomalousDb = freeSpaceDb + LineOfSight.focusingDb(horizons, climate.anomalousPercent()) + overLandDb;
        return medianDb + anomalousWeight() * (anomalousDb - medianDb);
    }

    /** By diffraction or, where that is weaker and more so on a long path, by ducting. */
    double beyondSightDb() {
        double diffractedDb = lineOfSightDb + diffractionDb;
        double ductedDb = Math.min(diffractedDb, softMax(ductingDb, lineOfSightDb, 2.5));
        return ductedDb + fade(1.5 * (profile.lengthKm() - 20) / 20) * (diffractedDb - ductedDb);
    }

    double combinedDb() {
        double beyondDb = beyondSightDb();
        double directDb = beyondDb + fade(2.4 * (horizons.angularMrad() - 0.3) / 0.3) * (nearSightDb() - beyondDb);
        return -softMax(-troposcatterDb, -directDb, 5 / Math.log(10));
    }

    /** From 1 far under x = 0 to 0 far over it. */
    private static double fade(double x) {
        return 0.5 - 0.5 * Math.tanh(x);
    }

    /** scale × ln(exp(a / scale) + exp(b / scale)), in a form that cannot overflow. */
    private static double softMax(double a, double b, double scale) {
        return Math.max(a, b) + scale * Math.log1p(Math.exp(-Math.abs(a - b) / scale));
    }
}
