// One study in a real browser, step by step on one page. SFNPLAN_URL points it at a running server.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { findChromium, launch, type Traffic, watch } from "./browser";
import { legendColors, mapPixels, shareChanged, shareInColors } from "./pixels";
import { type Server, startServer } from "./server";

const { CI, SFNPLAN_REFERENCE, SFNPLAN_SCREENSHOT, SFNPLAN_URL } = process.env;
const chromium = findChromium();

function missingPrerequisite(): string | null {
  if (!chromium) return "no Chromium was found: put it on PATH, or set CHROMIUM";
  if (SFNPLAN_URL || (SFNPLAN_REFERENCE && existsSync(join(SFNPLAN_REFERENCE, "terrain/campinas")))) return null;
  return "SFNPLAN_REFERENCE does not name a folder that holds terrain/campinas";
}

const missing = missingPrerequisite();
if (missing === null) {
  describe("a study in the browser", study);
} else {
  test("a study in the browser", ({ skip }) => {
    if (CI !== undefined) throw new Error(`The browser test must run in CI, but ${missing}.`);
    skip(missing);
  });
}

function study() {
  let server: Server | undefined;
  let browser: Browser | undefined;
  let page: Page;
  let traffic: Traffic;
  let url: string;

  const covered = () => page.getByTestId("covered").innerText();
  const legend = () => page.getByRole("list", { name: "Legend" }).innerText();
  const transmitters = () => page.getByRole("table", { name: "Transmitters" }).innerText();
  const solutions = () => page.getByRole("table", { name: "Solutions" }).locator("tbody tr");
  const tilesLoaded = (layer: string) => traffic.loaded.some((path) => path.includes(`/tiles/${layer}/`));

  async function settled() {
    await page.getByTestId("covered").waitFor();
    // The map hears of a new size, and asks for tiles, only in the frames that follow it.
    await page.waitForTimeout(300);
    await page.locator(".map-pane[aria-busy=false]").waitFor();
  }

  beforeAll(async () => {
    if (!SFNPLAN_URL) server = startServer(SFNPLAN_REFERENCE as string);
    url = new URL(SFNPLAN_URL || (await (server as Server).url)).origin;
    browser = await launch(chromium as string);
    page = await browser.newPage({ locale: "en-US", viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(120_000);
    traffic = watch(page, url);
  });

  afterAll(async () => {
    await Promise.all([browser?.close(), server?.stop()]);
  });

  afterEach(async () => {
    expect(traffic.faults).toEqual([]);
    expect(await page.getByRole("alert").allInnerTexts()).toEqual([]);
  });

  test("Campinas shows coverage on real terrain", async () => {
    await page.goto(`${url}/#scenario=campinas`);
    await settled();
    expect(await page.locator(".stand-in").count()).toBe(0);
    expect(Number.parseFloat(await covered())).toBeGreaterThan(0);
    expect([tilesLoaded("hillshade"), tilesLoaded("probability")]).toEqual([true, true]);

    const opacity = page.getByRole("slider", { name: "Opacity" });
    const initial = await opacity.inputValue();
    const colors = await legendColors(page);
    const painted = async () => shareInColors(await mapPixels(page), colors);
    await opacity.fill("1");
    await expect.poll(painted).toBeGreaterThan(0.05);
    await opacity.fill("0");
    await expect.poll(painted).toBeLessThan(0.005);
    await opacity.fill(initial);
  });

  test("another layer brings its own legend and tiles", async () => {
    const before = await legend();
    await page.getByRole("combobox", { name: "Layer" }).selectOption("field");
    await expect.poll(legend).not.toBe(before);
    await expect.poll(() => tilesLoaded("field")).toBe(true);
    await page.getByRole("combobox", { name: "Layer" }).selectOption("probability");
    await expect.poll(legend).toBe(before);
  });

  test("the interference layer widens the view to the protected points", async () => {
    const scale = () => page.locator(".maplibregl-ctrl-scale").evaluate((bar) => bar.outerHTML);
    const before = await scale();
    await page.getByRole("combobox", { name: "Layer" }).selectOption("outside-field");
    await expect.poll(scale).not.toBe(before);
    await page.getByRole("combobox", { name: "Layer" }).selectOption("probability");
    await expect.poll(scale).toBe(before);
  });

  test("a click shows each transmitter's signal at the point", async () => {
    await page.locator(".map canvas").click();
    const card = page.getByRole("region", { name: "Point" });
    await card.getByRole("table").waitFor();
    expect(await card.innerText()).toMatch(/Ground altitude\s+[\d,]+\sm\s+Field\s+[\d.]+\sdBµV\/m/);
    expect(await card.getByRole("rowheader").count()).toBe(
      await page.getByRole("table", { name: "Transmitters" }).getByRole("rowheader").count(),
    );
    await page.keyboard.press("Escape");
    await card.waitFor({ state: "detached" });
  });

  test("an optimization runs to its end", async () => {
    await page.getByRole("button", { name: "Optimize" }).click();
    await page.getByText("Finished:").or(page.getByRole("alert")).waitFor({ timeout: 280_000 });
    expect(await solutions().count()).toBeGreaterThan(1);
  });

  test("a solution clicked in the chart replaces the map and the figures", async () => {
    await settled();
    const start = { covered: await covered(), transmitters: await transmitters(), pixels: await mapPixels(page) };

    // The chart's symbols are its only scaled paths. One from the dear end differs most from the start.
    const symbols = page.locator(".chart path[transform^=matrix]");
    await expect.poll(() => symbols.count()).toBe(await solutions().count());
    // Forced, since a neighbor may overlap it; whichever is on top will do.
    await symbols.nth(Math.floor(0.75 * (await symbols.count()))).click({ force: true });
    const testPoints = await page.getByTestId("covered-test-points").innerText();
    await settled();

    expect(await page.locator(".solutions .picked").innerText()).toContain(testPoints);
    expect(await covered()).not.toBe(start.covered);
    expect(await transmitters()).not.toBe(start.transmitters);
    expect(shareChanged(start.pixels, await mapPixels(page))).toBeGreaterThan(0.005);

    await page.getByRole("tab", { name: "Export" }).click();
    const file = await page.getByRole("link", { name: "Download scenario file" }).getAttribute("href");
    expect(file).not.toBe("/api/scenarios/campinas/file");
    expect(await (await page.request.get(url + file)).text()).toContain("format");
    await page.getByRole("tab", { name: "Results" }).click();

    if (SFNPLAN_SCREENSHOT) {
      await page.mouse.move(0, 0);
      await page.locator(".chart-tooltip").waitFor({ state: "hidden" });
      await page.screenshot({ path: SFNPLAN_SCREENSHOT });
    }

    await page.getByRole("button", { name: "Back to the starting network" }).click();
    await expect.poll(covered).toBe(start.covered);
  });

  test("a solution can be picked by keyboard", async () => {
    await page.getByRole("button", { name: "Solution 1", exact: true }).press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.locator(".solution-heading h2").innerText()).toMatch(/^Solution 2 /);
    await settled();
  });

  test("Goiânia says that its terrain is generated, in the language last chosen", async () => {
    await page.getByRole("link", { name: "Projects" }).click();
    await page.getByRole("link", { name: /Goiânia/ }).click();
    expect(await page.locator(".stand-in").innerText()).toContain("Generated terrain, not real");
    await page.locator(".map-pane[aria-busy=false]").waitFor();

    await page.getByRole("button", { name: "Português" }).click();
    await page.reload();
    expect(await page.locator(".stand-in").innerText()).toContain("Relevo gerado, não real");
    await page.locator(".map-pane[aria-busy=false]").waitFor();
  });
}
