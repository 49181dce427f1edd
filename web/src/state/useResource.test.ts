// @vitest-environment happy-dom
import fc from "fast-check";
import { h, render } from "preact";
import { act } from "preact/test-utils";
import { expect, test } from "vitest";
import { type Resource, useResource } from "./useResource";

/** Mounts the hook over requests that the test answers, recording what every render saw. */
function mount() {
  const root = document.createElement("div");
  const requests: { key: string; signal: AbortSignal; resolve(value: string): void; reject(error: Error): void }[] = [];
  const frames: (Resource<string> & { id: string | null })[] = [];
  function Probe({ id }: { id: string | null }) {
    const resource = useResource<string>(
      id,
      (key, signal) => new Promise((resolve, reject) => requests.push({ key, signal, resolve, reject })),
    );
    frames.push({ id, ...resource });
    return null;
  }
  return { requests, frames, show: (id: string | null) => act(() => render(h(Probe, { id }), root)) };
}

test("no frame shows another key's answer, in whatever order answers come", async () => {
  const step = fc.oneof(fc.constantFrom("a", "b", "c", null), fc.nat(5));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 20, size: "max" }), async (steps) => {
      const { requests, frames, show } = mount();
      const answer = (index: number) => act(async () => requests[index]?.resolve(requests[index].key));
      for (const next of steps) await (typeof next === "number" ? answer(next) : show(next));
      await show("last");
      for (let index = requests.length - 1; index >= 0; index--) await answer(index);

      expect(frames.filter(({ id, value }) => value !== null && value !== id)).toEqual([]);
      expect(frames.at(-1)?.value).toBe("last");
      expect(requests.filter(({ signal }) => !signal.aborted).map(({ key }) => key)).toEqual(["last"]);
    }),
    { seed: 1 },
  );
});

test("a retry clears the error and asks again", async () => {
  const { requests, frames, show } = mount();
  await show("a");
  await act(async () => requests[0].reject(new Error("broken")));
  expect(frames.at(-1)?.error?.message).toBe("broken");

  await act(() => frames.at(-1)?.retry());
  expect(frames.at(-1)).toMatchObject({ value: null, error: null });
  await act(async () => requests[1].resolve("mended"));
  expect(frames.at(-1)?.value).toBe("mended");
});
