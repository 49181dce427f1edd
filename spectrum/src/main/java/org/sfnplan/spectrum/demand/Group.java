package org.sfnplan.spectrum.demand;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A radio access technique group, from 1 to 4, and the cells that it deploys. */
record Group(
        int number, boolean unicast, boolean multicast, int operators, double guardBandMhz, Map<Cell, Layer> layers) {
    static final int COUNT = 4;

    /**
     * One kind of cell. Areas and efficiencies (bit/s/Hz a cell) go by teledensity, coverage (0 to 1) by environment.
     *
     * @param minimumMhz the least that one operator can deploy, and the step in which it grows; 0 for none
     */
    record Layer(
            List<Double> areaKm2,
            List<Double> coverage,
            double rateKbps,
            boolean highMobility,
            List<Double> efficiency,
            List<Double> multicastEfficiency,
            double minimumMhz) {
        double areaKm2(Teledensity where) {
            return areaKm2.get(index(where));
        }

        double efficiency(Teledensity where, boolean multicast) {
            return (multicast ? multicastEfficiency : efficiency).get(index(where));
        }

        private static int index(Teledensity where) {
            return List.of(Teledensity.values()).indexOf(where);
        }
    }

    /** Radio LANs and broadcasting take traffic, but the method finds no spectrum for them. */
    static boolean needsSpectrum(int number) {
        return number <= 2;
    }

    Layer layer(Cell cell) {
        return Objects.requireNonNull(layers.get(cell));
    }
}
