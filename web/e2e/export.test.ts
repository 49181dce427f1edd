// The Export tab in a real browser: a report is made, downloaded and opened, and the tile address answers.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { findChromium, launch, watch } from "./browser";
import { startServer } from "./server";

const { CI, SFNPLAN_REFERENCE, SFNPLAN_SCREENSHOTS } = process.env;
const chromium = findChromium();
const NAME = "<img src=x onerror=alert(1)> Sé";
const SCENARIO = {
  format: 1,
  name: "São João",
  area: { lat: -22.9, lon: -47.1, radius_km: 12 },
  system: { channel: 24 },
  propagation: { model: "hata-deygout" },
  transmitters: [{ name: NAME, lat: -22.9, lon: -47.13, height_m: 60, erp_kw: 0.3 }],
};

// Where CI is set, what is missing fails the test.
test.skipIf(CI === undefined && !(chromium && SFNPLAN_REFERENCE))("exporting", async () => {
  const folder = mkdtempSync(join(tmpdir(), "sfnplan-export-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, "small.json"), JSON.stringify(SCENARIO));
  const server = startServer(SFNPLAN_REFERENCE as string, [join(folder, "small.json")]);
  onTestFinished(() => server.stop());
  const url = await server.url;
  const browser = await launch(chromium as string);
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ locale: "pt-BR", viewport: { width: 1366, height: 768 } });
  page.setDefaultTimeout(120_000);
  const traffic = watch(page, url);
  const photograph = (name: string) =>
    SFNPLAN_SCREENSHOTS && page.screenshot({ path: join(SFNPLAN_SCREENSHOTS, `${name}.png`) });

  await page.goto(`${url}/#scenario=small`);
  await page.getByRole("tab", { name: "Exportar" }).click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Exportar: Relatório" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe("São-João.html");
  await download.saveAs(join(folder, "report.html"));
  await photograph("export-tab");

  const address = await page.getByLabel("Endereço XYZ").inputValue();
  expect(address).toMatch(/^http:.*\/small\/tiles\/probability\/\{z\}\/\{x\}\/\{y\}\.png/);
  const tile = await fetch(address.replace("{z}/{x}/{y}", "0/0/0"));
  expect(tile.headers.get("Content-Type")).toBe("image/png");
  expect(traffic.faults).toEqual([]);

  const report = pathToFileURL(join(folder, "report.html")).href;
  await page.goto(report);
  expect(await page.getByRole("cell", { name: NAME, exact: true }).count()).toBe(1);
  expect(await page.locator("figure").count()).toBe(6);
  expect(traffic.faults).toEqual([`foreign request: ${report}`]);
  await page.locator("figure").first().scrollIntoViewIfNeeded();
  await photograph("report");
});
