package org.sfnplan.server.download;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.sfnplan.raster.Progress;

/** A server's downloads: one runs at a time, beside any optimization, a few may wait, and the latest are remembered. */
public final class Downloads implements AutoCloseable {
    public static final int MAX_UNFINISHED = 4;
    private static final int MAX_REMEMBERED = 16;

    private final ExecutorService runner = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("download").factory());
    /** Oldest first. */
    private final List<Download> downloads = new ArrayList<>();

    /** Empty if too many are waiting already. */
    public synchronized Optional<Download> submit(Function<Progress, JsonNode> work) {
        if (downloads.stream().filter(download -> !download.ended()).count() >= MAX_UNFINISHED) {
            return Optional.empty();
        }
        if (downloads.size() >= MAX_REMEMBERED) {
            downloads.stream().filter(Download::ended).findFirst().ifPresent(downloads::remove);
        }
        Download download = new Download();
        downloads.add(download);
        runner.execute(() -> download.run(work));
        return Optional.of(download);
    }

    public synchronized Optional<Download> find(String id) {
        return downloads.stream().filter(download -> download.id().equals(id)).findFirst();
    }

    /** Waits a moment, for the one that runs to delete its unfinished file. */
    @Override
    public synchronized void close() {
        downloads.forEach(Download::cancel);
        runner.shutdown();
        try {
            runner.awaitTermination(2, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
