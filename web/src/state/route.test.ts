import fc from "fast-check";
import { expect, test } from "vitest";
import { hashFor, scenarioInHash } from "./route";

test("any id survives the address bar", () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1, unit: "grapheme" }), (id) => {
      expect(scenarioInHash(new URL(hashFor(id), "http://localhost/").hash)).toBe(id);
    }),
    { seed: 1, examples: [["a&b=#c %"]] },
  );
});

test.each(["", "#", "#scenario=", "#%"])("%j names no scenario", (hash) => {
  expect(scenarioInHash(hash)).toBeNull();
});
