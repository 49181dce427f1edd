// From an empty project to an optimized, exported network.
import { join } from "node:path";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { inBrowser } from "./suite";

const { SFNPLAN_REFERENCE = "", SFNPLAN_SCREENSHOTS } = process.env;
const HOSTILE = "<img src=x onerror=alert(1)>";

inBrowser("a project in the browser", (session) => {
  let page: Page;
  let api: string;
  beforeAll(() => {
    page = session.page;
  });

  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const field = (name: string) => page.getByRole("tabpanel").getByLabel(name, { exact: true }).first();
  const tab = (name: string) => page.getByRole("tab", { name }).click();
  const banner = () => page.locator(".banner").allInnerTexts().then(String);
  const stored = async () => (await page.request.get(api)).json();
  const transmitters = async () => (await stored()).scenario.transmitters;
  const text = (name: string, content: string) => ({ name, mimeType: "text/plain", buffer: Buffer.from(content) });

  async function type(name: string, value: string) {
    await field(name).fill(value);
    await field(name).press("Enter");
  }

  /** Waits until the figure is that of the last edit. */
  async function covered() {
    await page.getByTestId("saved").getByText("Saved", { exact: true }).waitFor();
    return Number.parseFloat(await page.getByTestId("live-covered").filter({ hasText: "%" }).innerText());
  }

  /** In pixels from the middle of the map. */
  async function clickMap(right: number, down: number) {
    const box = await page.locator(".map canvas").boundingBox();
    const [x, y] = [box.x + box.width / 2 + right, box.y + box.height / 2 + down];
    await page.mouse.move(x, y, { steps: 2 });
    await page.mouse.click(x, y);
  }

  async function drawing(tool: string) {
    await page.getByRole("tabpanel").getByRole("button", { name: tool }).click();
    await expect.poll(() => page.locator(".map canvas").evaluate((canvas) => canvas.style.cursor)).toBe("crosshair");
  }

  async function screen(name: string) {
    if (!SFNPLAN_SCREENSHOTS) return;
    for (const language of ["Português", "English"]) {
      await button(language).dispatchEvent("click");
      await page.locator(".map-pane[aria-busy=true]").waitFor({ state: "detached" });
      await page.screenshot({ path: join(SFNPLAN_SCREENSHOTS, `${name}-${language.slice(0, 2)}.png`) });
    }
  }

  test("a new project asks for its area, and takes terrain after a cancelled upload", async () => {
    await page.goto(`${session.url}/#page=projects`);
    await page.getByLabel("Name of the new project").fill("Valinhos");
    await page.keyboard.press("Enter");
    await expect.poll(banner).toContain("To start");
    api = `${session.url}/api/projects/${new URL(page.url()).hash.split("=")[1]}`;

    await page.route("**/files/slow.hgt", () => {});
    await field("Upload: Terrain files").setInputFiles(text("slow.hgt", "never arrives"));
    await page.getByRole("progressbar", { name: "Uploading slow.hgt" }).waitFor();
    await screen("upload");
    await button("Cancel").click();
    await page.getByRole("progressbar").waitFor({ state: "detached" });
    await page.unrouteAll();

    await field("Upload: Terrain files").setInputFiles(join(SFNPLAN_REFERENCE, "terrain/campinas/S23W048.hgt"));
    await expect.poll(async () => (await stored()).scenario.terrain).toEqual(["S23W048.hgt"]);
    await screen("empty");
  });

  test("the area is typed, drawn as a circle and drawn as an outline", async () => {
    await field("Shape").selectOption("Circle");
    await type("Latitude", `22°48' S`);
    await type("Longitude", "-47,3");
    await type("Radius", "12");
    await expect.poll(banner).toContain("add a transmitter");
    expect((await stored()).scenario.area).toEqual({ lat: -22.8, lon: -47.3, radius_km: 12 });

    await drawing("Draw a circle");
    await clickMap(-110, 0);
    await clickMap(120, 0);
    await expect.poll(async () => (await stored()).scenario.area.radius_km).toBeLessThan(12);
    const { area } = (await stored()).scenario;
    expect([area.lat, area.lon]).toEqual([expect.closeTo(-22.8, 1), expect.closeTo(-47.3, 1)]);
    await expect.poll(banner).toContain("add a transmitter");

    await drawing("Draw an outline");
    for (const [right, down] of [
      [-380, -200],
      [150, -240],
      [180, 220],
      [-340, 260],
      [-380, -200],
    ])
      await clickMap(right, down);
    await expect.poll(async () => (await stored()).scenario.area).toBe("drawn-1.geojson");
    await expect.poll(banner).toContain("add a transmitter");
    await screen("area");
  });

  test("a transmitter is placed, dragged and moved to high ground", async () => {
    await button("Place it on the map").click();
    await clickMap(-250, -100);
    await type("Name", HOSTILE);
    expect(await covered()).toBeGreaterThan(0);
    const [placed] = await transmitters();

    const { x, y } = await page.locator(".handle").boundingBox();
    await page.mouse.move(x + 12, y + 12);
    await page.mouse.down();
    await page.mouse.move(x - 40, y + 12, { steps: 3 });
    await page.mouse.up();
    await expect.poll(async () => (await transmitters())[0].lon).toBeLessThan(placed.lon - 0.005);

    const altitudes = async () =>
      (await page.locator(".ground dd").allInnerTexts()).map((cell) => Number.parseFloat(cell));
    await expect.poll(async () => (await altitudes())[0]).toBeGreaterThan(400);
    const [ground, antenna] = await altitudes();
    expect(antenna - ground).toBe(60);
    await field("Radius of the search for high ground").selectOption("2000");
    await button("Move to the highest ground in").click();
    await expect.poll(async () => (await altitudes())[0]).toBeGreaterThan(ground);
  });

  test("an error stands at its field, and no coverage stays up", async () => {
    await type("Height above ground", "-5");
    await button("Português").click();
    expect(await page.locator("[data-path$='/height_m']").innerText()).toContain("Use mais de 0, até 3.000");
    expect(await banner()).toContain("Nada é calculado");
    expect(await page.getByRole("list", { name: "Legenda" }).count()).toBe(0);
    await button("English").click();
    await screen("error");
    await type("Height above ground", "45,5");
    await covered();
    expect((await transmitters())[0].height_m).toBe(45.5);
  });

  test("the map says that it is out of date until an edit is computed, and undo goes back", async () => {
    const before = await covered();
    const held = new Promise<() => void>((resolve) =>
      page.route(api, (route) => resolve(() => route.continue()), { times: 1 }),
    );
    await type("ERP", "0,005");
    const release = await held;
    expect(await banner()).toContain("out of date");
    expect(await page.getByTestId("live-covered").innerText()).toBe("…");
    await screen("stale");
    release();
    const after = await covered();
    expect(after).toBeLessThan(before);
    expect(await banner()).toBe("");

    await page.keyboard.press("Control+z");
    await expect.poll(covered).toBe(before);
    await page.keyboard.press("Control+y");
    await expect.poll(covered).toBe(after);
  });

  test("a pattern file is plotted", async () => {
    await field("Antenna").selectOption("Pattern file");
    await field("Upload: Pattern").setInputFiles(join(import.meta.dirname, "../../data/cardioid.msi"));
    await type("Azimuth", "120");
    await expect.poll(() => page.locator(".cuts .cut").count()).toBe(2);
    await page.locator(".cuts").scrollIntoViewIfNeeded();
    await screen("pattern");
  });

  test("more come from a table and by keyboard, and the server's error finds its field", async () => {
    const list = page.getByRole("group", { name: "Transmitters", exact: true });
    await list
      .getByLabel("+ Table")
      .setInputFiles(
        text(
          "rede.csv",
          "Nome;Latitude;Longitude;Altura (m);ERP (kW);Atraso (µs);Proprietário\nSumaré;-22,83;-47,26;40;0,02;400;A\n",
        ),
      );
    await list.getByRole("button", { name: /^Sumaré/ }).waitFor();
    expect(await list.getByRole("list", { name: "Warnings" }).innerText()).toContain("Proprietário");
    await list.getByRole("button", { name: "+ On the map" }).press("Enter");
    await expect.poll(banner).toContain("press Enter");
    await page.keyboard.press("Enter");
    await expect.poll(async () => (await transmitters()).length).toBe(3);

    await type("Name", "Sumaré");
    await page.locator("[data-path='/transmitters/2/name'] [aria-invalid=true]").waitFor();
    await screen("duplicate");
    await button("Remove").click();
    await covered();
    expect(await transmitters()).toMatchObject([{ name: HOSTILE }, { name: "Sumaré", erp_kw: 0.02 }]);
  });

  test("the bit rate and the guard distance follow the mode", async () => {
    await tab("Signal");
    // A figure that one standard needed must not stay on as a hidden override of the next.
    await field("Standard").selectOption("atsc3");
    await type("Required C/N", "15");
    await field("Standard").selectOption("isdb-t");
    await field("Guard interval").selectOption("1/16");
    // ABNT NBR 15601's table has 19.329 Mbit/s for 64QAM 3/4, and light goes 18.9 km in 63 µs.
    await expect
      .poll(() => page.getByRole("tabpanel").innerText())
      .toMatch(/19\.33\sMbit\/s\s+Guard distance\s+18\.9\skm/);
    expect((await stored()).scenario.system).toEqual({ channel: 24, standard: "isdb-t", guard: "1/16" });
    await screen("signal");
    await tab("Model");
    await screen("model");
  });

  test("an edit from a stale tab is a conflict", async () => {
    await tab("Model");
    const { revision, scenario } = await stored();
    await page.request.put(api, { data: { revision, scenario: { ...scenario, reception: { height_m: 6 } } } });
    await type("Antenna height", "8");
    await page.getByText("changed in another tab").waitFor();
    await screen("conflict");
    expect((await stored()).scenario.reception).toEqual({ height_m: 6 });
    await button("Load the other").click();
    await expect.poll(() => field("Antenna height").inputValue()).toBe("6");
    expect(session.traffic.faults.splice(0).filter((fault) => !fault.includes("409"))).toEqual([]);
  });

  test("one button tunes the delays", async () => {
    await tab("Optimize");
    const before = await covered();
    await button("Tune delays").click();
    await button("See on the map").click();
    expect(await page.getByRole("table", { name: "Delays" }).innerText()).toContain(HOSTILE);
    await screen("delays");
    await button("Adopt").click();
    await page.locator(".solution-heading").waitFor({ state: "detached" });
    await expect.poll(covered).toBeGreaterThan(before);
    const [first, second] = await transmitters();
    expect(Math.abs((second.delay_us ?? 0) - (first.delay_us ?? 0))).toBeLessThan(150);
  });

  test("a search over suggested sites shows its front as it grows, and is cancelled", async () => {
    await button("Suggest sites").click();
    await expect.poll(() => page.locator(".entry").count()).toBe(6);
    await screen("sites");
    await page.getByText("Search method").click();
    await type("Networks to try", "100000000");
    await covered();
    await button("Optimize").click();
    await page.getByRole("table", { name: "Solutions" }).waitFor();
    await page.getByRole("progressbar").waitFor();
    await screen("search");
    await button("Cancel").click();
    await page.getByText("Cancelled. These are the best").waitFor();
  });

  test("a finished search outlives a reload, and its solution is adopted", async () => {
    await type("Networks to try", "1500");
    const before = await covered();
    await button("Optimize").click();
    await page.getByText("Finished:").waitFor();
    await page.reload();
    await tab("Results");
    await page.getByRole("table", { name: "Solutions" }).getByRole("button").last().click();
    const promised = await page
      .getByTestId("covered-test-points")
      .waitFor()
      .then(() => page.getByTestId("covered").innerText());
    expect(Number.parseFloat(promised)).toBeGreaterThan(before);
    await screen("solution");
    await button("Adopt").click();
    await page.locator(".solution-heading").waitFor({ state: "detached" });
    await expect.poll(() => page.getByTestId("covered").innerText()).toBe(promised);
    expect((await transmitters()).length).toBeGreaterThan(2);
    await page.getByText("The project has changed since.").waitFor();

    await tab("Compare");
    const row = page.getByRole("row", { name: "Transmitters" });
    await row.waitFor();
    const figures = await row.getByRole("cell").allInnerTexts();
    expect(figures.slice(0, 2).map(Number)).toEqual([2, (await transmitters()).length]);
    await tab("Results");
  });

  test("a name is only ever text", async () => {
    expect(await page.getByRole("table", { name: "Transmitters" }).innerText()).toContain(HOSTILE);
    await page.locator(".chart path[transform^=matrix]").first().hover({ force: true });
    await page.locator(".chart-tooltip").waitFor();
    await page.getByRole("combobox", { name: "Layer" }).selectOption("best-server");
    await expect.poll(() => page.getByRole("list", { name: "Legend" }).innerText()).toContain(HOSTILE);
    await page.locator(".map canvas").press("Enter");
    await page.getByRole("region", { name: "Point" }).getByText(HOSTILE).first().waitFor();
    expect(await page.locator(".handle").first().getAttribute("title")).toBe(HOSTILE);
    expect(await page.locator("main img").count()).toBe(0);
  });

  test("the zip comes back as a project, which is renamed, duplicated and deleted", async () => {
    const [original, exported] = [await transmitters(), await page.getByTestId("covered").innerText()];
    await tab("Export");
    await screen("export");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Download project" }).click(),
    ]);
    await page.getByRole("link", { name: "Projects" }).click();
    await page.getByLabel("Import a project").setInputFiles(await download.path());
    await expect.poll(() => page.locator(".entry").count()).toBe(original.length);
    expect(await covered()).toBe(Number.parseFloat(exported));

    await page.getByRole("link", { name: "Projects" }).click();
    const rows = (name: string) =>
      page.getByRole("list", { name: "Projects" }).getByRole("listitem").filter({ hasText: name });
    await rows("Valinhos").first().getByRole("button", { name: "Rename" }).click();
    await page.getByLabel("Name", { exact: true }).fill(HOSTILE);
    await page.keyboard.press("Enter");
    await rows(HOSTILE).getByRole("button", { name: "Duplicate" }).click();
    await rows(`${HOSTILE} (copy)`).getByRole("button", { name: "Delete" }).click();
    await screen("projects");
    await rows("cannot be undone").getByRole("button", { name: "Delete" }).click();
    await expect.poll(() => rows(HOSTILE).count()).toBe(1);
  });
});
