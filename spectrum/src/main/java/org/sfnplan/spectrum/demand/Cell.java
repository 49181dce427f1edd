package org.sfnplan.spectrum.demand;

import org.sfnplan.planning.scenario.Keys;
import org.sfnplan.spectrum.Term;

/** A radio environment. */
enum Cell {
    MACRO("Macro"),
    MICRO("Micro"),
    PICO("Pico"),
    HOTSPOT("Hot spot");

    private final String label;

    Cell(String label) {
        this.label = label;
    }

    Term term() {
        return Term.of(Keys.of(this), label, label);
    }
}
