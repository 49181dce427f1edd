import fc from "fast-check";
import { expect, test } from "vitest";
import { hashFor, routeInHash } from "./route";

test("any id survives the address bar", () => {
  fc.assert(
    fc.property(fc.string({ minLength: 1, unit: "grapheme" }), (id) => {
      expect(routeInHash(new URL(hashFor("project", id), "http://localhost/").hash)).toEqual({ kind: "project", id });
    }),
    { seed: 1, examples: [["a&b=#c %"]] },
  );
});

test.each(["", "#", "#scenario=", "#%"])("%j names no scenario", (hash) => {
  expect(routeInHash(hash)).toBeNull();
});
