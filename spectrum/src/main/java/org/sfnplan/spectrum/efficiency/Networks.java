package org.sfnplan.spectrum.efficiency;

import org.sfnplan.planning.scenario.Value;
import org.sfnplan.planning.sfn.SpectrumUse;
import org.sfnplan.planning.sfn.Study;

/** Where a study finds the planner's networks: in files, or among a server's projects. */
public interface Networks {
    Study open(Value scenario);

    /** {@link SpectrumUse#survey}, which is slow, and so may be kept or put off. */
    SpectrumUse survey(Value scenario, Study study, double deniedDbuvm);
}
