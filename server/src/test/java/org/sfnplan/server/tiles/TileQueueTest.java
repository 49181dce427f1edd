package org.sfnplan.server.tiles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class TileQueueTest {
    private record Asker(String name, boolean isStale, AtomicBoolean left) implements TileQueue.Waiter {
        @Override
        public boolean hasLeft() {
            return left.get();
        }
    }

    @Test
    void currentTilesGoFirstAbandonedOnesAreDroppedAndTheQueueIsBounded() throws Exception {
        TileQueue queue = new TileQueue(1, 3);
        List<String> drawn = new CopyOnWriteArrayList<>();
        List<Asker> askers = Stream.of("stale", "abandoned", "current")
                .map(name -> new Asker(name, name.equals("stale"), new AtomicBoolean()))
                .toList();
        try (ExecutorService threads = Executors.newCachedThreadPool()) {
            queue.run(
                    new Asker("first", false, new AtomicBoolean()),
                    () -> org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> {
                        for (Asker asker : askers) {
                            Future<?> waiting = threads.submit(() -> queue.run(asker, () -> drawn.add(asker.name())));
                            while (queue.waitingCount() <= askers.indexOf(asker) && !waiting.isDone()) {
                                Thread.sleep(1);
                            }
                        }
                        assertThat(queue.run(new Asker("extra", false, new AtomicBoolean()), () -> drawn.add("extra")))
                                .isEmpty();
                        return askers.get(1).left().getAndSet(true);
                    }));
        }
        assertThat(drawn).containsExactly("current", "stale");
    }
}
