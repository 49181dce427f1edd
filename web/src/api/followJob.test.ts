import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { api } from "./client";
import { followJob } from "./followJob";
import type { Job } from "./types";

const job = (state: Job["state"]): Job => ({
  id: "7",
  state,
  progress: { phase: "search", done: 0, total: 1 },
  error: null,
  front: null,
});

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(api, "cancelJob").mockResolvedValue(job("cancelled"));
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

async function statesReported(signal: AbortSignal): Promise<string[]> {
  const states: string[] = [];
  await Promise.all([followJob(job("queued"), signal, ({ state }) => states.push(state)), vi.runAllTimersAsync()]);
  return states;
}

test.each(["done", "failed", "cancelled"] as const)("polling stops when the job is %s", async (end) => {
  vi.spyOn(api, "job").mockResolvedValueOnce(job("running")).mockResolvedValue(job(end));
  expect(await statesReported(new AbortController().signal)).toEqual(["queued", "running", end]);
  expect(api.job).toHaveBeenCalledTimes(2);
  expect(api.cancelJob).not.toHaveBeenCalled();
});

test("leaving during a poll drops its answer and cancels the job", async () => {
  const controller = new AbortController();
  vi.spyOn(api, "job").mockImplementation(async () => {
    controller.abort();
    return job("running");
  });
  expect(await statesReported(controller.signal)).toEqual(["queued"]);
  expect(api.cancelJob).toHaveBeenCalledExactlyOnceWith("7");
});

test("a job accepted after the user left is cancelled", async () => {
  expect(await statesReported(AbortSignal.abort())).toEqual([]);
  expect(api.cancelJob).toHaveBeenCalledExactlyOnceWith("7");
});
