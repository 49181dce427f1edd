package org.sfnplan.spectrum.demand;

import org.sfnplan.planning.scenario.Keys;
import org.sfnplan.spectrum.Quantity;

/** What a study can scale. */
public enum Input {
    /** Users on a square kilometre. */
    USERS("Users ×", "Usuários ×"),
    /** Of every cell, so areas go with its square. */
    RADIUS("Cell radius ×", "Raio da célula ×"),
    /** The services' rates and the cells' application rates together. */
    RATE("Rates ×", "Taxas ×"),
    EFFICIENCY("Spectral efficiency ×", "Eficiência espectral ×"),
    /** The mean delays allowed to packets. */
    DELAY("Packet delay ×", "Atraso dos pacotes ×");

    public static final double MIN_FACTOR = 0.001;
    public static final double MAX_FACTOR = 1000;

    private final String en;
    private final String pt;

    Input(String en, String pt) {
        this.en = en;
        this.pt = pt;
    }

    Quantity factor(int decimals) {
        return Quantity.of(Keys.of(this), en, pt, decimals);
    }
}
