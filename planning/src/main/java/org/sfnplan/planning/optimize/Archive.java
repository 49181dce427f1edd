package org.sfnplan.planning.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Of all the trials offered, those that no other beats. Of equals, only one is kept. */
public final class Archive {
    private final boolean newestOfEquals;
    private final List<Trial> front = new ArrayList<>();

    /** Keeps the first of equals. */
    public Archive() {
        this(false);
    }

    Archive(boolean newestOfEquals) {
        this.newestOfEquals = newestOfEquals;
    }

    /** Returns whether the trial was kept. */
    public boolean offer(Trial trial) {
        for (Trial kept : front) {
            if (atLeastAsGood(kept.score(), trial.score())
                    && !(newestOfEquals && atLeastAsGood(trial.score(), kept.score()))) {
                return false;
            }
        }
        front.removeIf(kept -> atLeastAsGood(trial.score(), kept.score()));
        return front.add(trial);
    }

    /** Between candidates that miss the constraints equally, the objectives still tell which is nearer to use. */
    private static boolean atLeastAsGood(Score a, Score b) {
        return a.beats(b)
                || (Arrays.equals(a.violations(), b.violations())
                        && (Arrays.equals(a.objectives(), b.objectives())
                                || Score.dominates(a.objectives(), b.objectives())));
    }

    public List<Trial> front() {
        return List.copyOf(front);
    }
}
