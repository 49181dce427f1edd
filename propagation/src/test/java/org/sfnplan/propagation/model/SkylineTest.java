package org.sfnplan.propagation.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sfnplan.propagation.path.Ray;

class SkylineTest {
    /** With 128-bit vectors a ray's capacity need not be a whole number of blocks. */
    @Test
    void aRayOfAnyLengthFits() {
        for (int samples = 2; samples < 200; samples++) {
            Ray ray = new Ray(90, samples * 90, 100);
            ray.groundM()[samples - 1] = 5000;
            ray.load(0, samples, 0, 0);
            Skyline skyline = new Skyline(samples);

            skyline.load(ray);

            assertThat(skyline.risePerStep(Skyline.COARSE, samples - 1)).isEqualTo(ray.risePerStep()[samples - 1]);
        }
    }
}
