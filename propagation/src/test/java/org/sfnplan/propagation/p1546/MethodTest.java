package org.sfnplan.propagation.p1546;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.path.Link;
import org.sfnplan.raster.testing.Needs;

class MethodTest {
    private static final Method METHOD = new Method(false, true, Locations.MEDIAN);

    private static Method.Prediction level(Link link, double landKm, double seaKm) {
        return METHOD.predict(
                new Terminals(link, 0, 0, Surroundings.RURAL),
                new PathTerrain(landKm, seaKm, link.txHeightM(), 0, 0, 0, 0));
    }

    /** The reference software slips in equation 11c, for which the file also has the corrected field. */
    @Test
    void theUnofficialCasesMatchTheReferenceSoftware() throws IOException {
        JsonNode cases = new ObjectMapper()
                .readTree(Needs.reference("itu/p1546-extra-cases.json").toFile())
                .path("cases");
        double largestDb = 0;
        int corrected = 0;
        List<String> off = new ArrayList<>();
        for (JsonNode one : cases) {
            Method.Prediction ours = predict(one.path("inputs"), one.path("derived"));
            double theirs = one.at("/expected/field_strength_dbuvm").asDouble();
            double slipDb = one.path("field_strength_dbuvm_with_d8_corrected").asDouble(theirs) - theirs;
            corrected += slipDb == 0 ? 0 : 1;
            double fieldOffDb =
                    ours.field() + Radio.decibels(one.at("/inputs/erp_kw").asDouble()) - theirs - slipDb;
            double lossOffDb =
                    ours.basicLossDb() - one.at("/expected/basic_loss_db").asDouble() + slipDb;
            double offDb = Math.max(Math.abs(fieldOffDb), Math.abs(lossOffDb));
            if (!(offDb < 0.001)) {
                off.add(one.path("id").asText() + " " + offDb);
            }
            largestDb = Math.max(largestDb, offDb);
        }
        System.out.printf(
                "p1546: the unofficial cases (%d corrected) differ by at most %.1e dB%n", corrected, largestDb);
        assertThat(cases).hasSize(600);
        assertThat(corrected).isEqualTo(50);
        assertThat(off).isEmpty();
    }

    private static Method.Prediction predict(JsonNode inputs, JsonNode derived) {
        ToDoubleFunction<String> given =
                key -> (inputs.has(key) ? inputs : derived).required(key).asDouble();
        Link link = new Link(
                given.applyAsDouble("frequency_mhz"),
                given.applyAsDouble("tx_height_agl_m"),
                given.applyAsDouble("rx_height_agl_m"),
                given.applyAsDouble("time_percent"));
        boolean terrainKnown = inputs.path("terrain_info").asBoolean();
        boolean byHb = terrainKnown && derived.hasNonNull("hb_m") && given.applyAsDouble("land_km") > 0;
        String area = inputs.path("rx_area").asText().toUpperCase(Locale.ROOT).replace(' ', '_');
        return new Method(
                        inputs.path("sea_type").asText().equals("warm"),
                        terrainKnown,
                        new Locations(given.applyAsDouble("location_percent"), given.applyAsDouble("wa_m")))
                .predict(
                        new Terminals(
                                link,
                                given.applyAsDouble("r1_m"),
                                given.applyAsDouble("r2_m"),
                                Surroundings.valueOf(area)),
                        new PathTerrain(
                                given.applyAsDouble("land_km"),
                                given.applyAsDouble("sea_km"),
                                given.applyAsDouble(byHb ? "hb_m" : "heff_m"),
                                given.applyAsDouble("theta_eff1_deg"),
                                given.applyAsDouble("tca_deg"),
                                given.applyAsDouble("tx_ground_m"),
                                given.applyAsDouble("rx_ground_m")));
    }

    @Test
    void atNominalValuesTheCurvesAreTheTables() {
        assertThat(level(new Link(100, 10, 10, 50), 1, 0).curveField()).isCloseTo(89.9759, within(1e-9));
        assertThat(level(new Link(100, 150, 10, 50), 2, 0).curveField()).isCloseTo(92.6742, within(1e-9));
    }

    @Test
    void halfWayOnEachLogarithmicAxisIsTheMeanOfTheNeighbors() {
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            Link link = new Link((corner & 1) == 0 ? 100 : 600, (corner & 2) == 0 ? 75 : 150, 10, 10);
            sum += level(link, (corner & 4) == 0 ? 40 : 45, 0).curveField();
        }
        assertThat(level(new Link(Math.sqrt(100 * 600), Math.sqrt(75 * 150), 10, 10), Math.sqrt(40 * 45), 0)
                        .curveField())
                .isCloseTo(sum / 8, within(1e-9));
    }

    /** This is what the reference software's slip breaks. */
    @Test
    void aLowAntennasSeaCurveHasNoStep() {
        double km = Formulas.fresnelClearKm(600, 20, 10);
        Link link = new Link(600, 4, 10, 50);
        assertThat(level(link, 0, km + 1e-6).field())
                .isCloseTo(level(link, 0, km - 1e-6).field(), within(1e-3));
    }

    @Test
    void fromAValleyTheSeaCurvesTakeThreeMeters() {
        Link link = new Link(600, 30, 10, 10);
        Terminals terminals = new Terminals(link, 0, 0, Surroundings.RURAL);
        assertThat(METHOD.predict(terminals, new PathTerrain(1e-9, 40, -200, 0, 0, 0, 0))
                        .curveField())
                .isCloseTo(level(new Link(600, 3, 10, 10), 0, 40).curveField(), within(1e-3));
    }

    @Property(seed = "1", tries = 300)
    void aMixedPathLiesBetweenLandAndSea(
            @ForAll @DoubleRange(min = 30, max = 4000) double mhz,
            @ForAll @DoubleRange(min = 10, max = 1200) double heightM,
            @ForAll @DoubleRange(min = 100, max = 1000) double km,
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double seaShare) {
        Link link = new Link(mhz, heightM, 10, 50);
        double land = level(link, km, 0).curveField();
        double sea = level(link, 0, km).curveField();
        assertThat(level(link, km * (1 - seaShare), km * seaShare).curveField())
                .isBetween(Math.min(land, sea) - 1e-9, Math.max(land, sea) + 1e-9);
    }
}
