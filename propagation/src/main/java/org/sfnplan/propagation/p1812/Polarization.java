package org.sfnplan.propagation.p1812;

/** It matters only to diffraction over a smooth Earth, and most over sea at VHF. */
public enum Polarization {
    HORIZONTAL,
    VERTICAL
}
