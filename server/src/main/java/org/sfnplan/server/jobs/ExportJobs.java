package org.sfnplan.server.jobs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.sfnplan.server.export.atlas.ScratchFolder;

/** The exports of this server. They run one at a time, but do not wait for optimizations, which may take hours. */
public final class ExportJobs implements AutoCloseable {
    /** Bounds both the queue and the files on disk: the oldest that has ended makes way. */
    public static final int MAX_KEPT = 10;

    private static final System.Logger LOG = System.getLogger(ExportJobs.class.getName());
    private static final int MAX_WAIT_SECONDS = 10;

    private final ExecutorService runner = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("export").factory());
    private final Path folder;
    /** Oldest first. */
    private final Map<String, ExportJob> jobs = new LinkedHashMap<>();

    /** The folder is this object's own: what an earlier server left in it is deleted. */
    public ExportJobs(Path folder) {
        this.folder = folder;
        delete(folder);
    }

    /** Empty if too many are waiting already. */
    public synchronized Optional<ExportJob> submit(ExportJob.Order order) {
        if (jobs.size() >= MAX_KEPT) {
            Optional<ExportJob> oldest =
                    jobs.values().stream().filter(job -> job.status().ended()).findFirst();
            if (oldest.isEmpty()) {
                return Optional.empty();
            }
            jobs.remove(oldest.get().id());
            delete(folder.resolve(oldest.get().id()));
        }
        ExportJob job = new ExportJob();
        jobs.put(job.id(), job);
        runner.execute(() -> job.run(order, folder));
        return Optional.of(job);
    }

    public synchronized Optional<ExportJob> find(String id) {
        return Optional.ofNullable(jobs.get(id));
    }

    private static void delete(Path path) {
        try {
            ScratchFolder.delete(path);
        } catch (IOException e) {
            LOG.log(System.Logger.Level.WARNING, "An old export could not be deleted", e);
        }
    }

    @Override
    public synchronized void close() {
        jobs.values().forEach(ExportJob::cancel);
        runner.shutdown();
        try {
            if (runner.awaitTermination(MAX_WAIT_SECONDS, TimeUnit.SECONDS)) {
                delete(folder);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
