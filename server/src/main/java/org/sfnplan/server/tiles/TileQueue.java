package org.sfnplan.server.tiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Lets a few tiles be drawn at a time, so that the rest can still be dropped when nobody waits for them any more. Tiles
 * of a revision that has been edited since go last: they may be wanted for a comparison, but seldom are.
 */
public final class TileQueue {
    /** One request for a tile. Both questions are asked again and again while it waits. */
    public interface Waiter {
        boolean isStale();

        boolean hasLeft();
    }

    private static final long RECHECK_MS = 100;

    private final int maxWaiting;
    private final List<Waiter> waiting = new ArrayList<>();
    private int free;

    public TileQueue(int atOnce, int maxWaiting) {
        this.maxWaiting = maxWaiting;
        free = atOnce;
    }

    /** Empty if the queue is full, or the waiter left before its turn. */
    public <T> Optional<T> run(Waiter waiter, Supplier<T> draw) throws InterruptedException {
        if (!enter(waiter)) {
            return Optional.empty();
        }
        try {
            return waiter.hasLeft() ? Optional.empty() : Optional.of(draw.get());
        } finally {
            leave();
        }
    }

    synchronized int waitingCount() {
        return waiting.size();
    }

    private synchronized boolean enter(Waiter waiter) throws InterruptedException {
        if (waiting.size() >= maxWaiting) {
            return false;
        }
        waiting.add(waiter);
        try {
            long checked = System.nanoTime();
            while (free == 0 || !waiter.equals(next())) {
                wait(RECHECK_MS);
                if (System.nanoTime() - checked > RECHECK_MS * 1_000_000) {
                    if (waiter.hasLeft()) {
                        return false;
                    }
                    checked = System.nanoTime();
                }
            }
            free--;
            return true;
        } finally {
            waiting.remove(waiter);
            if (free > 0) {
                notifyAll();
            }
        }
    }

    private Waiter next() {
        return waiting.stream().filter(waiter -> !waiter.isStale()).findFirst().orElse(waiting.getFirst());
    }

    private synchronized void leave() {
        free++;
        notifyAll();
    }
}
