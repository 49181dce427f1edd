package org.sfnplan.spectrum.demand;

import org.sfnplan.spectrum.Term;

enum Link {
    DOWN,
    UP;

    Term term() {
        return this == DOWN ? Term.of("down", "Downlink", "Descida") : Term.of("up", "Uplink", "Subida");
    }
}
