package org.sfnplan.planning.optimize;

import org.sfnplan.planning.scenario.Optimization;
import org.sfnplan.planning.scenario.Transmitter;
import org.sfnplan.propagation.Radio;
import org.sfnplan.propagation.antenna.Sectors;

/** What is built at one candidate site. The site, the mast and the power are indexes into the scenario's lists. */
public record Build(int site, int mast, int power, Sectors antenna, double delayUs) {

    double cost(Optimization optimization) {
        Optimization.Candidate candidate = optimization.candidates().get(site);
        return candidate.cost()
                + candidate.masts().get(mast).cost()
                + candidate.powers().get(power).cost();
    }

    double erpKw(Optimization optimization) {
        return Radio.erpKw(
                optimization.candidates().get(site).powers().get(power).eirpDbw());
    }

    public Transmitter transmitter(Optimization optimization) {
        Optimization.Candidate candidate = optimization.candidates().get(site);
        return new Transmitter(
                candidate.site(), candidate.masts().get(mast).heightM(), erpKw(optimization), delayUs, antenna);
    }
}
