package org.sfnplan.propagation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.sfnplan.propagation.model.FreeSpace;

class RadioTest {
    @Test
    void oneKilowattGives106Point9AtOneKilometreAtAnyFrequency() {
        for (double frequencyMhz : new double[] {100, 600, 2000}) {
            assertThat(Radio.fieldDbuvm(1, FreeSpace.lossDb(frequencyMhz, 1000), frequencyMhz))
                    .isCloseTo(106.9, within(0.05));
        }
    }

    @Test
    void receivedPowerIsTheFluxThroughTheAntennasAperture() {
        double wavelengthM = 299.792458 / 600;
        double apertureM2 = Math.pow(10, 0.8) * wavelengthM * wavelengthM / (4 * Math.PI);
        double powerW = Math.pow(1e-3, 2) / (120 * Math.PI) * apertureM2;

        assertThat(Radio.fieldForPowerDbuvm(10 * Math.log10(powerW), 8, 600)).isCloseTo(60, within(0.03));
    }

    @Test
    void erpIsEirpLessADipolesGain() {
        assertThat(Radio.erpKw(32.15)).isCloseTo(1, within(1e-12));
    }
}
