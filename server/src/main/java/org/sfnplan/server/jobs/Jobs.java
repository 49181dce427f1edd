package org.sfnplan.server.jobs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.sfnplan.planning.sfn.Study;

/** The optimizations of this server: one runs at a time, a few may wait, and the latest are remembered. */
public final class Jobs implements AutoCloseable {
    public static final int MAX_UNFINISHED = 8;
    private static final int MAX_REMEMBERED = 50;

    private final ExecutorService runner = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("job").factory());
    /** Oldest first. */
    private final Map<String, Job> jobs = new LinkedHashMap<>();

    /** Empty if too many are waiting already. */
    public synchronized Optional<Job> submit(Study study, long seed) {
        if (jobs.values().stream().filter(job -> !job.status().ended()).count() >= MAX_UNFINISHED) {
            return Optional.empty();
        }
        if (jobs.size() >= MAX_REMEMBERED) {
            jobs.values().stream()
                    .filter(job -> job.status().ended())
                    .findFirst()
                    .map(Job::id)
                    .ifPresent(jobs::remove);
        }
        Job job = new Job(study, seed);
        jobs.put(job.id(), job);
        runner.execute(job::run);
        return Optional.of(job);
    }

    public synchronized Optional<Job> find(String id) {
        return Optional.ofNullable(jobs.get(id));
    }

    @Override
    public synchronized void close() {
        jobs.values().forEach(Job::cancel);
        runner.shutdown();
    }
}
