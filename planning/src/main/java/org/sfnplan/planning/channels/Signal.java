package org.sfnplan.planning.channels;

public enum Signal {
    DIGITAL,
    ANALOG
}
