import fc from "fast-check";
import { expect, test } from "vitest";
import { mayBeThousands, parseNumber, writeNumber } from "./numbers";

test("a decimal comma or point is read", () => {
  expect(["12,5", " 12.5 ", "−22,9", ",5", "3."].map(parseNumber)).toEqual([12.5, 12.5, -22.9, 0.5, 3]);
});

test.each(["", "-", "1.234,5", "1,234.5", "1 000", "0x10", "8 kW", "1e999"])("%j is no number", (text) => {
  expect(parseNumber(text)).toBeNull();
});

test("what a reader may take for thousands depends on the language", () => {
  const texts = ["1.500", "1,500", "0.500", "-22.905"];
  expect(texts.filter((text) => mayBeThousands(text, "pt"))).toEqual(["1.500"]);
  expect(texts.filter((text) => mayBeThousands(text, "en"))).toEqual(["1,500"]);
});

test("a field reads back what it shows", () => {
  const numbers = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  fc.assert(
    fc.property(numbers, fc.constantFrom("pt" as const, "en" as const), (value, language) => {
      expect(parseNumber(writeNumber(value, language))).toBe(value);
      expect(mayBeThousands(writeNumber(value, language), language)).toBe(false);
    }),
    { seed: 1, examples: [[1.125, "pt"]] },
  );
});
