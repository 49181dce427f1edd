package org.sfnplan.propagation.p1812;

import java.util.LinkedHashMap;
import java.util.Map;

/** A prediction's intermediate values, by their names in the ITU's logs. */
public final class Steps {
    private Steps() {}

    public static Map<String, Double> of(Prediction path) {
        Map<String, Double> steps = new LinkedHashMap<>();
        steps.put("omega", path.climate.seaShare());
        steps.put("dtm_km", path.climate.landKm());
        steps.put("dlm_km", path.climate.inlandKm());
        steps.put("phi_centre_deg", path.climate.latitudeDeg());
        steps.put("beta0_percent", path.climate.anomalousPercent());
        steps.put("dlt_km", path.horizons.tx().distanceKm());
        steps.put("dlr_km", path.horizons.rx().distanceKm());
        steps.put("theta_t_mrad", path.horizons.tx().elevationMrad());
        steps.put("theta_r_mrad", path.horizons.rx().elevationMrad());
        steps.put("theta_mrad", path.horizons.angularMrad());
        SmoothEarth fit = SmoothEarth.fit(path.profile);
        SmoothEarth forDiffraction = fit.forDiffraction(path.profile, path.horizons);
        steps.put("hst_m", fit.txM());
        steps.put("hsr_m", fit.rxM());
        steps.put("hstd_m", forDiffraction.txM());
        steps.put("hsrd_m", forDiffraction.rxM());
        steps.put("hm_m", fit.underGround(path.profile).roughnessM(path.profile, path.horizons));
        steps.put("Lbfs", path.freeSpaceDb);
        steps.put("Lb0p", path.lineOfSightDb);
        steps.put("Lbulla_50", path.median.actualDb());
        steps.put("Lbulls_50", path.median.smoothDb());
        steps.put("Ldsph_50", path.median.sphereDb());
        steps.put("Ld50", path.median.lossDb());
        steps.put("Ldb", path.anomalous().lossDb());
        steps.put("Ldp", path.diffractionDb);
        steps.put("Lbs", path.troposcatterDb);
        steps.put("Lba", path.ductingDb);
        steps.put("Lminb0p", path.nearSightDb());
        steps.put("Lbda", path.beyondSightDb());
        steps.put("Lbc", path.combinedDb());
        return steps;
    }
}
