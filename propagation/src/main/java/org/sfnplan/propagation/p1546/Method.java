package org.sfnplan.propagation.p1546;

import org.sfnplan.propagation.path.Link;

/**
 * The steps of ITU-R P.1546-6, Annex 6, in their order.
 *
 * @param terrainKnown false takes h1 on short paths, and the spread over locations, as if there were no profile
 */
public record Method(boolean warmSea, boolean terrainKnown, Locations locations) {
    /** The Recommendation's constant between the field of 1 kW and the basic loss (40). */
    static final double FIELD_CONSTANT_DB = 139.3;

    /** A path's result for 1 kW e.r.p., with the steps to it. Fields are in dB(µV/m). */
    public record Prediction(
            double txHeightM,
            double maxField,
            double curveField,
            double clearanceDb,
            double troposcatterField,
            double receiverHeightDb,
            double txClutterDb,
            double slopeDb,
            double field,
            double basicLossDb) {}

    public Prediction predict(Terminals terminals, PathTerrain path) {
        Link link = terminals.link();
        double km = path.distanceKm();
        // The curves start at 1 km. A shorter path is worked out there, and then brought in.
        double curveKm = Math.max(km, 1);
        Slope slope = new Slope(link.txHeightM() + path.txGroundM() - link.rxHeightM() - path.rxGroundM());
        double maxField = MaximumField.of(km, path.seaKm() / km, link.timePercent(), slope);
        double heightM = txHeightM(link, path);

        double curveField = curveField(link, path, heightM, maxField);
        double clearanceDb = ClearanceAngle.correctionDb(link.frequencyMhz(), path.rxClearanceDeg());
        double scatterField = Troposcatter.field(link, curveKm, path.txClearanceDeg() + path.rxClearanceDeg());
        double receiverDb = ReceiverHeight.correctionDb(terminals, heightM, curveKm);
        double clutterDb = TransmitterClutter.correctionDb(link, terminals.txClutterM());
        double slopeDb = slope.correctionDb(curveKm);

        double field = Math.max(curveField + clearanceDb, scatterField) + receiverDb + clutterDb + slopeDb;
        if (km < 1) {
            field = slope.shortPathField(km, field);
        }
        field = Math.min(field + locations.correctionDb(terminals, terrainKnown), maxField);
        double lossDb = FIELD_CONSTANT_DB - field + 20 * Math.log10(link.frequencyMhz());
        return new Prediction(
                heightM,
                maxField,
                curveField,
                clearanceDb,
                scatterField,
                receiverDb,
                clutterDb,
                slopeDb,
                field,
                lossDb);
    }

    /** h1 (§3). */
    private double txHeightM(Link link, PathTerrain path) {
        double heightM = path.effectiveHeightM();
        if (path.landKm() == 0) {
            heightM = Math.max(heightM, TransmitterHeight.MIN_OVER_SEA_M);
        } else if (!terrainKnown) {
            heightM = Formulas.between(link.txHeightM(), heightM, Math.clamp((path.distanceKm() - 3) / 12, 0, 1));
        }
        return Math.min(heightM, TransmitterHeight.MAX_M);
    }

    private double curveField(Link link, PathTerrain path, double heightM, double maxField) {
        double km = Math.max(path.distanceKm(), 1);
        double landField = field(Zone.LAND, link, heightM, km, maxField);
        if (path.seaKm() == 0) {
            return landField;
        }
        double seaHeightM = Math.max(heightM, TransmitterHeight.MIN_OVER_SEA_M);
        double seaField = field(Zone.sea(warmSea), link, seaHeightM, km, maxField);
        return MixedPath.field(landField, seaField, path.seaKm() / path.distanceKm());
    }

    static double field(Zone zone, Link link, double heightM, double km, double maxField) {
        return new Curves(zone, link.frequencyMhz(), new TransmitterHeight(heightM, link.timePercent(), maxField))
                .field(km);
    }
}
