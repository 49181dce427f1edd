// The Export tab in a real browser: a report is made, downloaded and opened, and the tile address answers.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { inBrowser, type Session } from "./suite";

const { SFNPLAN_SCREENSHOTS } = process.env;
const NAME = "<img src=x onerror=alert(1)> Sé";
const SCENARIO = {
  format: 1,
  name: "São João",
  area: { lat: -22.9, lon: -47.1, radius_km: 12 },
  system: { channel: 24 },
  propagation: { model: "hata-deygout" },
  transmitters: [{ name: NAME, lat: -22.9, lon: -47.13, height_m: 60, erp_kw: 0.3 }],
};

function writeScenario(folder: string): string[] {
  writeFileSync(join(folder, "small.json"), JSON.stringify(SCENARIO));
  return [join(folder, "small.json")];
}

inBrowser("exporting", (session) => test("a report and a tile", () => exportReport(session)), undefined, writeScenario);

async function exportReport({ page, traffic, url, folder }: Session) {
  const photograph = (name: string) =>
    SFNPLAN_SCREENSHOTS && page.screenshot({ path: join(SFNPLAN_SCREENSHOTS, `${name}.png`) });

  await page.goto(`${url}/#scenario=small`);
  await page.getByRole("button", { name: "Português" }).click();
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
  expect(traffic.faults.splice(0)).toEqual([`foreign request: ${report}`]);
  await page.locator("figure").first().scrollIntoViewIfNeeded();
  await photograph("report");
}
