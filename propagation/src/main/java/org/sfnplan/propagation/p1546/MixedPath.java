package org.sfnplan.propagation.p1546;

/** The field of a path that is part land and part sea (§8). */
final class MixedPath {
    private MixedPath() {}

    /** The two fields are those of the whole distance over land, and over sea. */
    static double field(double landField, double seaField, double seaShare) {
        double weight = 1 - Math.pow(1 - seaShare, 2.0 / 3);
        double exponent = Math.max(1, 1 + (seaField - landField) / 40);
        return Formulas.between(landField, seaField, Math.pow(weight, exponent));
    }
}
