// Reading the map in a real browser: the inspector, zones, a comparison and the base map.
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { PNG } from "pngjs";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import type { Traffic } from "./browser";
import { inBrowser, type Session } from "./suite";

const { SFNPLAN_SCREENSHOTS } = process.env;
const NAME = "<img src=x onerror=alert(1)>";

function writeScenarios(folder: string): string[] {
  const write = (name: string, json: object) => {
    writeFileSync(join(folder, name), JSON.stringify(json));
    return join(folder, name);
  };
  const zone = (name: string, west: number, pop: number) => {
    const ring = [
      [west, -23],
      [west + 0.25, -23],
      [west + 0.25, -22.6],
      [west, -22.6],
      [west, -23],
    ];
    return { type: "Feature", properties: { name, pop }, geometry: { type: "Polygon", coordinates: [ring] } };
  };
  write("zones.geojson", {
    type: "FeatureCollection",
    features: [zone("Oeste", -47.3, 90_000), zone(NAME, -47.05, 10_000)],
  });
  const scenario = (name: string, westKw: number, eastKw: number) =>
    write(`${name}.json`, {
      format: 1,
      name,
      area: "zones.geojson",
      population: "zones.geojson",
      grid: { cell_m: 200 },
      protected: { ring_km: 3, limit_dbuvm: 60 },
      system: { channel: 24 },
      propagation: { model: "hata-deygout" },
      transmitters: [
        { name: NAME, lat: -22.9, lon: -47.2, height_m: 60, erp_kw: westKw },
        { name: "Leste", lat: -22.7, lon: -46.9, height_m: 60, erp_kw: eastKw, delay_us: 200 },
      ],
    });
  return [scenario("after", 20, 2), scenario("before", 5, 10)];
}

let baseMapOrigin: string;
let baseMapRequests = 0;
const baseMap = createServer((_, response) => {
  baseMapRequests++;
  response.writeHead(200, { "Content-Type": "image/png", "Access-Control-Allow-Origin": "*" });
  response.end(PNG.sync.write(new PNG({ width: 256, height: 256 })));
});

async function localBaseMap() {
  await new Promise<void>((ready) => baseMap.listen(0, "127.0.0.1", ready));
  baseMapOrigin = `http://127.0.0.1:${(baseMap.address() as AddressInfo).port}`;
  return { SFNPLAN_BASEMAP: `${baseMapOrigin}/{z}/{x}/{y}.png` };
}

inBrowser("reading the map", steps, localBaseMap, writeScenarios);

function steps(session: Session) {
  let page: Page;
  let traffic: Traffic;
  const press = (name: string) => page.getByRole("button", { name, exact: true }).press("Enter");
  const numbers = (texts: string[]) => texts.map((text) => Number(text.replace("−", "-").replace(/[^-\d.]/g, "")));

  async function picture(name: string) {
    if (!SFNPLAN_SCREENSHOTS) return;
    await page.waitForTimeout(400);
    await page.locator(".map-pane[aria-busy=false]").waitFor();
    await page.screenshot({ path: join(SFNPLAN_SCREENSHOTS, `${name}.png`) });
  }

  beforeAll(async () => {
    ({ page, traffic } = session);
    session.allowed.push(`${baseMapOrigin}/`);
    await page.goto(`${session.url}/#scenario=after`);
  });

  afterAll(() => void baseMap.close());

  afterEach(async () => {
    expect(await page.locator("img[src=x]").count()).toBe(0);
  });

  test("people are counted in the whole area and in each zone", async () => {
    expect(await page.getByTestId("covered-people").innerText()).toMatch(/^\d+\.\d%$/);
    await page.getByRole("tab", { name: "Zones" }).click();
    expect(await page.getByRole("row", { name: NAME }).innerText()).toMatch(/ of 10,000/);
    await page.getByRole("combobox", { name: "Layer" }).selectOption("outside-field");
    await picture("zones");
  });

  test("a typed place shows its profile, a budget that adds up, and its echoes", async () => {
    await page.getByText("Inspect by coordinates").press("Enter");
    await page.getByLabel("Latitude").fill("22°57' S");
    await page.getByLabel("Longitude").fill("-46.98");
    await press("Inspect");
    await press("Profile");
    const card = page.getByRole("region", { name: "Point" });
    await card.getByRole("combobox").selectOption({ label: NAME });
    await card.getByRole("img", { name: `Terrain profile from ${NAME}` }).waitFor();
    await picture("profile");
    await press("Link budget");
    await card.getByRole("table", { name: "Link budget" }).waitFor();
    const lines = numbers(await card.locator("td:nth-child(2)").allInnerTexts());
    expect(lines.slice(0, 6).reduce((sum, line) => sum + line)).toBeCloseTo(lines[6], 1);
    await picture("budget");
    await press("Echoes");
    expect(await card.getByRole("row", { name: NAME }).innerText()).toMatch(/%/);
    await picture("echoes");
    await page.keyboard.press("Escape");
  });

  test("gains less losses are the change of covered area", async () => {
    await page.request.post(new URL("/api/projects", page.url()).href, { data: { name: "Variant", from: "before" } });
    await page.getByRole("tab", { name: "Compare" }).click();
    await page.getByLabel("Compare with").selectOption({ label: "Variant" });
    const change = await page.getByRole("row", { name: "Area covered, km²" }).getByRole("cell").last().innerText();
    const [gained, lost] = numbers(await page.locator(".gained strong, .lost strong").allInnerTexts());
    expect(Math.min(gained, lost)).toBeGreaterThan(0);
    expect(Math.abs(gained - lost - numbers([change])[0])).toBeLessThan(0.16);
    await expect.poll(() => traffic.loaded.some((path) => /comparisons\/.*png/.test(path))).toBe(true);
    await page.getByRole("button", { name: /^(PT|Portugu)/ }).click();
    await picture("compare");
  });

  test("the highest exposure is shown from close by", async () => {
    await page.getByRole("combobox", { name: "Camada" }).selectOption("exposure");
    await press("Ir à maior exposição");
    await press("Perfil");
    await expect.poll(() => traffic.loaded.some((path) => path.includes("/tiles/exposure/16/"))).toBe(true);
    await picture("exposure");
  });

  test("the base map is asked for only once it is on", async () => {
    expect(baseMapRequests).toBe(0);
    await page.getByLabel("Mapa base on-line").press("Space");
    await expect.poll(() => baseMapRequests).toBeGreaterThan(0);
    expect(await page.locator(".credits").innerText()).toContain("OpenStreetMap");
    // Another study has a map of its own, which starts with it off.
    await page.goto(page.url().replace("after", "before"));
    await page.getByRole("heading", { name: "before" }).waitFor();
    expect(await page.getByLabel("Mapa base on-line").isChecked()).toBe(false);
  });
}
