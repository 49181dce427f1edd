import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["e2e/*.test.ts"],
    // Names each step, and prints the reason of a skip.
    reporters: ["verbose"],
    // The steps share one page, so those after a failure would only add noise.
    bail: 1,
    // One browser and one server at a time.
    fileParallelism: false,
    testTimeout: 300_000,
    // The launcher may have to build the product first.
    hookTimeout: 900_000,
    expect: { poll: { timeout: 60_000, interval: 200 } },
  },
});
