import { afterEach, expect, test, vi } from "vitest";
import { api } from "./client";

afterEach(() => vi.unstubAllGlobals());

test.each([
  [0, null],
  [12, 100],
])("with %i protected points, a solution's protection is %s", async (points, shown) => {
  const front = { protected_points: points, solutions: [{ protected_percent: 100 }] };
  vi.stubGlobal("fetch", async () => Response.json({ front }));
  expect((await api.job("a")).front?.solutions[0].protected_percent).toBe(shown);
});
