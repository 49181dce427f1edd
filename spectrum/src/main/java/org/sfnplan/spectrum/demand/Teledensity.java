package org.sfnplan.spectrum.demand;

import org.sfnplan.planning.scenario.Keys;
import org.sfnplan.spectrum.Term;

/** How thickly users live. Cells are dimensioned for each, with all of its service environments together. */
enum Teledensity {
    URBAN("Dense urban", "Urbana densa"),
    SUBURBAN("Suburban", "Suburbana"),
    RURAL("Rural", "Rural");

    static final int ENVIRONMENTS = 6;

    private final String en;
    private final String pt;

    Teledensity(String en, String pt) {
        this.en = en;
        this.pt = pt;
    }

    /** Of a service environment, from 1 to 6. */
    static Teledensity of(int environment) {
        return environment <= 3 ? URBAN : environment <= 5 ? SUBURBAN : RURAL;
    }

    Term term() {
        return Term.of(Keys.of(this), en, pt);
    }
}
