package org.sfnplan.planning.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;

/** The networks that {@link SiteSearch} moves from: all that nothing beats, by one way of scoring them. */
final class Parents {
    /** The share of picks that go to an end of the front, which has neighbours to gain from on one side only. */
    private static final double FROM_ENDS = 0.2;

    private final Function<Merit, Score> scoring;
    private final int costIndex;
    private final SplittableRandom random;
    /** The newest of equals is kept, so that the search can drift across level ground. */
    private final Archive archive = new Archive(/* newestOfEquals= */ true);
    /** As it stood when the round began, in the order of the first objective. */
    private List<Trial> front = List.of();

    /** A network to change, and one near it on the front to borrow from. */
    record Pair(Draft parent, Draft donor) {}

    /** {@code costIndex} is the place of cost among the objectives, or −1. */
    Parents(Function<Merit, Score> scoring, int costIndex, SplittableRandom random) {
        this.scoring = scoring;
        this.costIndex = costIndex;
        this.random = random;
    }

    void offer(Draft draft, Merit merit) {
        archive.offer(new Trial(draft.values(), scoring.apply(merit)));
    }

    void beginRound() {
        front = archive.front().stream()
                .sorted(Comparator.comparingDouble(trial -> trial.score().objectives()[0]))
                .toList();
    }

    boolean isEmpty() {
        return front.isEmpty();
    }

    /** Whether a network with this merit would join them. */
    boolean wouldTake(Merit merit) {
        Score score = scoring.apply(merit);
        for (Trial trial : front) {
            if (trial.score().beats(score)) {
                return false;
            }
        }
        return true;
    }

    Pair pick() {
        int parent = random.nextDouble() < FROM_ENDS ? end() : random.nextInt(front.size());
        long donor = parent + Math.round(random.nextGaussian() * (2 + front.size() / 8.0));
        return new Pair(
                new Draft(front.get(parent).values()),
                new Draft(front.get(Math.clamp(donor, 0, front.size() - 1)).values()));
    }

    /** The cheap end has few networks near it and is soon settled, so it is picked less. */
    private int end() {
        int objectives = front.getFirst().score().objectives().length;
        int objective = random.nextInt(objectives);
        if (objective == costIndex) {
            objective = random.nextInt(objectives);
        }
        int best = 0;
        for (int i = 1; i < front.size(); i++) {
            if (front.get(i).score().objectives()[objective]
                    < front.get(best).score().objectives()[objective]) {
                best = i;
            }
        }
        return best;
    }
}
