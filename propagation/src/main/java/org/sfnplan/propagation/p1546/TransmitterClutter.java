package org.sfnplan.propagation.p1546;

import org.sfnplan.propagation.path.Link;

/** The correction for clutter around the transmitting antenna (§10). */
final class TransmitterClutter {
    private TransmitterClutter() {}

    static double correctionDb(Link link, double clutterM) {
        double overAntennaM = clutterM - link.txHeightM();
        return -Formulas.knifeEdgeDb(
                Math.copySign(Formulas.clutterNu(link.frequencyMhz(), overAntennaM), overAntennaM));
    }
}
