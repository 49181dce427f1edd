package org.sfnplan.server.jobs;

import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sfnplan.planning.optimize.Front;
import org.sfnplan.planning.optimize.Optimizer;
import org.sfnplan.planning.sfn.Study;
import org.sfnplan.raster.InputException;
import org.sfnplan.raster.Progress;

/** One optimization that runs in the background. */
public final class Job implements Progress {
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED
    }

    /** How the job stood at one moment. */
    public record Status(
            State state,
            String phase,
            long done,
            long total,
            @Nullable Front front,
            @Nullable String error) {
        public boolean ended() {
            return state != State.QUEUED && state != State.RUNNING;
        }
    }

    private static final System.Logger LOG = System.getLogger(Job.class.getName());

    private final String id = UUID.randomUUID().toString().substring(0, 8);
    private final Study study;
    private final long seed;
    private volatile boolean cancelled;
    private Status status = new Status(State.QUEUED, "terrain", 0, 0, null, null);

    Job(Study study, long seed) {
        this.study = study;
        this.seed = seed;
    }

    public String id() {
        return id;
    }

    public Study study() {
        return study;
    }

    public synchronized Status status() {
        return status;
    }

    /** A search that has begun ends soon after, and keeps what it has found. */
    public synchronized void cancel() {
        cancelled = true;
        if (status.state() == State.QUEUED) {
            end(State.CANCELLED, null, null);
        }
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public synchronized void report(String phase, long done, long total) {
        if (!status.ended()) {
            status = new Status(State.RUNNING, phase, done, total, status.front(), null);
        }
    }

    void run() {
        try {
            stopIfCancelled();
            report("terrain", 0, 0);
            Front front = Optimizer.run(study, seed, true, this, this::show);
            end(front.cancelled() ? State.CANCELLED : State.DONE, front, null);
        } catch (CancellationException e) {
            end(State.CANCELLED, null, null);
        } catch (InputException e) {
            end(State.FAILED, null, e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.log(System.Logger.Level.ERROR, "Job " + id + " failed", e);
            end(State.FAILED, null, "The optimization failed inside the server. Its log has the cause.");
        }
    }

    private synchronized void show(Front soFar) {
        status = new Status(status.state(), status.phase(), status.done(), status.total(), soFar, null);
    }

    private synchronized void end(State state, @Nullable Front front, @Nullable String error) {
        status = new Status(state, status.phase(), status.done(), status.total(), front, error);
    }
}
