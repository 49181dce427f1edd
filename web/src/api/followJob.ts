import { api } from "./client";
import type { Job } from "./types";

export const POLL_MS = 300;

export function isActive(job: Job): boolean {
  return job.state === "queued" || job.state === "running";
}

/**
 * Reports each state of a job until it ends. Once the signal aborts nothing more is reported,
 * and the job is cancelled, so that it does not use the server's cores for nobody.
 */
export async function followJob(started: Job, signal: AbortSignal, report: (job: Job) => void): Promise<void> {
  let job = started;
  while (!signal.aborted) {
    report(job);
    if (!isActive(job)) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (!signal.aborted) job = await api.job(job.id);
  }
  if (isActive(job)) await api.cancelJob(job.id);
}
