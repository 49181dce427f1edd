package org.sfnplan.planning.optimize;

import java.util.Arrays;

/** A network's variables, read and changed site by site. It writes to the array that it is given. */
record Draft(double[] values) {
    static final int SECTORS = 3;

    // Where each of a site's variables stands. The first two are followed by those of sectors b and c.
    static final int ON = 0;
    static final int ATTENUATION = 3;
    static final int MAST = 6;
    static final int POWER = 7;
    static final int AZIMUTH = 8;
    static final int DELAY = 9;
    static final int PER_SITE = 10;

    Draft copy() {
        return new Draft(values.clone());
    }

    int sites() {
        return values.length / PER_SITE;
    }

    double get(int site, int variable) {
        return values[site * PER_SITE + variable];
    }

    int index(int site, int variable) {
        return (int) get(site, variable);
    }

    void set(int site, int variable, double value) {
        values[site * PER_SITE + variable] = value;
    }

    boolean isBuilt(int site) {
        return get(site, ON) + get(site, ON + 1) + get(site, ON + 2) > 0;
    }

    void setBuilt(int site, boolean built) {
        Arrays.fill(values, site * PER_SITE + ON, site * PER_SITE + ON + SECTORS, built ? 1 : 0);
    }

    /** Makes a site the same as it is in another network. */
    void take(int site, Draft other) {
        System.arraycopy(other.values, site * PER_SITE, values, site * PER_SITE, PER_SITE);
    }
}
