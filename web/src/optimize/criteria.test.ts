import fc from "fast-check";
import { expect, test } from "vitest";
import { translations } from "../i18n/context";
import { chooseAxes, describeConstraints } from "./criteria";

test.each([
  [["coverage", "cost"], "cost", "coverage", null],
  [["cost", "coverage"], "cost", "coverage", null],
  [["coverage"], "cost", "coverage", null],
  [["coverage", "protection"], "coverage", "protection", null],
  [["coverage", "protection", "cost"], "coverage", "protection", "cost"],
])("%j is drawn as %s, %s and color %s", (objectives, x, y, color) => {
  expect(chooseAxes(objectives)).toEqual({ x, y, color });
});

test("the first three objectives are each drawn, and nothing twice", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(["coverage", "cost", "protection", "exposure"]), (objectives) => {
      const drawn = Object.values(chooseAxes(objectives)).filter((objective) => objective !== null);
      expect(drawn).toEqual(expect.arrayContaining(objectives.slice(0, 3)));
      expect(new Set(drawn).size).toBe(drawn.length);
    }),
    { seed: 1 },
  );
});

test("only the constraints that are set are described, zero included", () => {
  const constraints = { min_coverage_percent: null, min_protected_percent: 99.5, max_cost: 0 };
  expect(describeConstraints({ objectives: [], evaluations: 1, constraints }, translations.pt)).toEqual([
    "proteção ≥\u00a099,5%",
    "custo ≤\u00a00",
  ]);
});

test("of the constraints, those that a solution misses can be named alone", () => {
  const settings = { objectives: [], evaluations: 1, constraints: { min_protected_percent: 100, max_cost: 500 } };
  const solution = {
    coverage_percent: 90,
    grid_coverage_percent: null,
    protected_percent: 100,
    safe_exposure_percent: 100,
    cost: 600,
    feasible: false,
    unmet_constraints: ["max_cost"],
    transmitter_count: 1,
    scenario: null,
  };
  expect(describeConstraints(settings, translations.en, [solution])).toEqual(["cost ≤\u00a0500"]);
});
