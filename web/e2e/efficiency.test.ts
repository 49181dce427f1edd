// Efficiency in a real browser: a link is typed in and mended, and an example's SFN is set beside separate channels.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findChromium, launch, watch } from "./browser";
import { startServer } from "./server";

const { CI, SFNPLAN_REFERENCE, SFNPLAN_SCREENSHOTS } = process.env;
const chromium = findChromium();
const SCENARIO = {
  format: 1,
  name: "São João",
  area: { lat: -22.9, lon: -47.1, radius_km: 6 },
  grid: { cell_m: 200 },
  system: { channel: 24 },
  propagation: { model: "hata" },
  transmitters: [-47.12, -47.08].map((lon, i) => ({ name: `T${i}`, lat: -22.9, lon, height_m: 30, erp_kw: 0.002 })),
};

// Where CI is set, what is missing fails the test.
test.skipIf(CI === undefined && !(chromium && SFNPLAN_REFERENCE))("efficiency", async () => {
  const folder = mkdtempSync(join(tmpdir(), "sfnplan-efficiency-"));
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
  async function type(label: string, text: string) {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  }

  await page.goto(`${url}/#page=spectrum&kind=efficiency`);
  await page.getByRole("button", { name: "Abrir Enlace digital de 8450 MHz" }).click();
  await page.getByTestId("efficiency").getByText("0,08099").waitFor();
  await type("Margem de projeto, Md", "37,5");
  await page.locator(".field .alarming").getByText("restam -0,5 dB").waitFor();
  // The margins go with the choice. I is then −103 dBm, 1.795 dB lower, so the area is 1.512 times as large.
  await page.getByLabel("Obtido de").selectOption("ci");
  await page.getByTestId("efficiency").getByText("0,0535").waitFor();
  await photograph("efficiency-link");

  await page.getByRole("button", { name: "Remover", exact: true }).click();
  await page.getByLabel("Incluir um sistema…").selectOption("network");
  await page.getByLabel("Projeto ou exemplo").selectOption("small");
  const gain = await page.getByTestId("sfn_gain").innerText();
  expect(Number(gain.replace(",", "."))).toBeGreaterThan(1);
  await page.getByRole("cell", { name: "Canais separados", exact: true }).waitFor();
  await photograph("efficiency-network");

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Exportar para Excel" }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/\.xlsx$/);
  expect(traffic.faults).toEqual([]);
});
