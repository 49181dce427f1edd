import fc from "fast-check";
import { expect, test } from "vitest";
import { createFormat } from "./format";

const en = createFormat("en");
const pt = createFormat("pt-BR");

test("separators follow the locale", () => {
  expect(en.fixed(1234.56, 1, "km")).toBe("1,234.6\u00a0km");
  expect(pt.fixed(1234.56, 1, "km")).toBe("1.234,6\u00a0km");
  expect(pt.short(-22.9, 4, "°")).toBe("−22,9°");
  expect(pt.significant(0.060954)).toBe("0,061");
});

test("a missing value is a dash, and zero has no sign", () => {
  expect([null, Number.NaN, -Infinity].map((value) => en.fixed(value, 1, "dB"))).toEqual(["–", "–", "–"]);
  expect([en.fixed(-0.01, 1), en.short(-0, 1)]).toEqual(["0.0", "0"]);
});

test("a share reads as none or all only when it is", () => {
  fc.assert(
    fc.property(fc.double({ min: 0, max: 100, noNaN: true }), (share) => {
      const read = Number.parseFloat(en.percent(share));
      expect(Math.abs(read - share)).toBeLessThanOrEqual(0.1 + 1e-9);
      expect([read === 0, read === 100]).toEqual([share === 0, share === 100]);
    }),
    { seed: 1, examples: [[0], [100], [99.96], [0.04]] },
  );
});
