import { expect, test } from "vitest";
import { type FormField, pruned, type SystemClass, unusedName } from "./forms";

const words = { en: "", pt: "" };
const field = (key: string, only_when: FormField["only_when"], fallback: string | null = null): FormField => ({
  key,
  type: "choice",
  label: words,
  unit: "",
  default: fallback,
  choices: [],
  only_when,
  columns: [],
});
const fields = [
  field("access", {}),
  field("reuse", { access: ["tdma"] }, "given"),
  field("cluster", { reuse: ["given"], access: ["tdma"] }),
];
const cellular: SystemClass = { key: "cellular", label: words, method: words, groups: [{ title: words, fields }] };

test("a choice drops the keys that it hides, and only those", () => {
  expect(pruned(cellular, { name: "A", access: "tdma", cluster: 4 })).toEqual({
    name: "A",
    access: "tdma",
    cluster: 4,
  });
  expect(pruned(cellular, { access: "tdma", reuse: "si", cluster: 4 })).toEqual({ access: "tdma", reuse: "si" });
  expect(pruned(cellular, { access: "cdma", reuse: "given", cluster: 4 })).toEqual({ access: "cdma" });
});

test("a new system gets a name of its own", () => {
  expect(unusedName("FM", [{ name: "FM" }, { name: "FM 2" }, null])).toBe("FM 3");
});
