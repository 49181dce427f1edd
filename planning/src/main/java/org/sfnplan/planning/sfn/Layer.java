package org.sfnplan.planning.sfn;

/** The maps of a coverage calculation. */
public enum Layer {
    /** The share of locations in the cell that receive the network, from 0 to 1. */
    PROBABILITY,
    /** The number of a {@link Cause}. */
    CAUSE,
    /** The power sum of the network's median fields, in dB(µV/m). */
    FIELD,
    /** The median useful power over interference and noise, in dB. */
    SINR,
    /** The number, from 1, of the strongest transmitter. */
    BEST_SERVER,
    /** The power-weighted RMS spread of the arrivals, in µs. */
    DELAY_SPREAD
}
