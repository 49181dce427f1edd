package org.sfnplan.server.store;

import org.sfnplan.raster.Notice;

/** A request that the server will not carry out. Nothing has changed. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        ABSENT,
        CONFLICT,
        TOO_LARGE,
        NO_TOKEN
    }

    private final Reason reason;
    private final String portuguese;

    public Refusal(Reason reason, Notice text) {
        super(text.en());
        this.reason = reason;
        portuguese = text.pt();
    }

    public Reason reason() {
        return reason;
    }

    public Notice notice() {
        return new Notice(String.valueOf(getMessage()), portuguese);
    }
}
