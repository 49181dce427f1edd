import { expect, test } from "vitest";
import { chooseLanguage } from "./language";

test.each([
  [null, ["pt-BR", "en"], "pt"],
  [null, ["es", "PT-pt", "en"], "pt"],
  [null, ["en-US", "pt-BR"], "en"],
  [null, ["de"], "en"],
  ["en", ["pt-BR"], "en"],
  ["nonsense", ["pt-BR"], "pt"],
])("remembered %s with a browser in %j gives %s", (remembered, preferred, expected) => {
  expect(chooseLanguage(remembered, preferred)).toBe(expected);
});
