package org.sfnplan.raster;

import java.util.concurrent.CancellationException;

/** How all long work says how far it is, and learns that it should stop. Called from any thread. */
public interface Progress {
    Progress NONE = (phase, done, total) -> {};

    void report(String phase, long done, long total);

    default boolean cancelled() {
        return false;
    }

    /** For work whose partial result is of no use. */
    default void stopIfCancelled() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }
}
