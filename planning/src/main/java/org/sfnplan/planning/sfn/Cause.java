package org.sfnplan.planning.sfn;

/** Why a place is, or is not, covered. */
public enum Cause {
    COVERED(0),
    /** It would be covered if all of the network's own signals were useful. */
    OWN_ECHOES(1),
    /** It would be covered only if, on top of that, the other networks were silent. */
    OTHER_NETWORK(2),
    /** It would not be covered even then. */
    WEAK_SIGNAL(3);

    private final int code;

    Cause(int code) {
        this.code = code;
    }

    /** Its value in the layer. */
    public int code() {
        return code;
    }
}
