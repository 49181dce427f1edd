import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { api } from "./client";
import { followJob } from "./followJob";
import type { Job } from "./types";

const job = (state: Job["state"]) => ({ id: "7", state }) as Job;

let streams: Stream[];
let states: string[];

class Stream {
  closed = false;
  onmessage = (_: { data: string }) => {};
  onerror = () => {};
  constructor() {
    streams.push(this);
  }
  send(state: Job["state"]) {
    this.onmessage({ data: JSON.stringify(job(state)) });
  }
  close() {
    this.closed = true;
  }
}

const follow = (signal = new AbortController().signal) =>
  followJob(job("queued"), signal, ({ state }) => states.push(state));

beforeEach(() => {
  [streams, states] = [[], []];
  vi.useFakeTimers();
  vi.stubGlobal("EventSource", Stream);
});

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each(["done", "failed", "cancelled", "interrupted"] as const)(
  "the stream is closed when the job is %s",
  async (end) => {
    const followed = follow();
    streams[0].send("running");
    streams[0].send(end);
    await followed;
    expect(states).toEqual(["queued", "running", end]);
    expect(streams.map(({ closed }) => closed)).toEqual([true]);
  },
);

test("a broken stream is taken up again", async () => {
  vi.spyOn(api, "job").mockResolvedValue(job("running"));
  const followed = follow();
  streams[0].onerror();
  await vi.runAllTimersAsync();
  streams[1].send("done");
  await followed;
  expect(states).toEqual(["queued", "running", "done"]);
});

test("a lost server is an error", async () => {
  vi.spyOn(api, "job").mockRejectedValue(new Error("gone"));
  const followed = expect(follow()).rejects.toThrow("gone");
  streams[0].onerror();
  await Promise.all([followed, vi.runAllTimersAsync()]);
});

test("nothing is reported after leaving", async () => {
  const controller = new AbortController();
  const followed = follow(controller.signal);
  controller.abort();
  streams[0].send("running");
  await followed;
  expect([states, streams[0].closed]).toEqual([["queued"], true]);
});
