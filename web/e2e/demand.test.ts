// A demand study: from an example to a changed, saved and exported one.
import { join } from "node:path";
import { expect, test } from "vitest";
import { inBrowser } from "./suite";

const { SFNPLAN_SCREENSHOTS } = process.env;
const HOSTILE = "<img src=x onerror=alert(1)>";
const HEADER =
  "region,category,environment,link,users_per_km2,sessions_per_hour,rate_kbps,duration_s,stationary_percent,low_percent,high_percent";

inBrowser("spectrum demand in the browser", (session) => {
  test("an example is opened, changed, kept and exported", async () => {
    const { page, url } = session;
    const button = (name: string) => page.getByRole("button", { name, exact: true });
    const unadjusted = async () => Number((await page.getByTestId("unadjusted_mhz").innerText()).replace(",", "."));
    const photograph = (name: string) =>
      SFNPLAN_SCREENSHOTS && page.screenshot({ path: join(SFNPLAN_SCREENSHOTS, `demand-${name}.png`) });
    const upload = (row: string) =>
      page
        .locator(".study-form input[type=file]")
        .setInputFiles({ name: "mercado.csv", mimeType: "text/csv", buffer: Buffer.from(`${HEADER}\n${row}\n`) });

    await page.goto(`${url}/#page=spectrum`);
    await button("Open Paraná, 1 bit/s/Hz").click();
    // The published figures are 12.21 MHz, and 26.47 with four times the users.
    await expect.poll(unadjusted).toBeCloseTo(12.21, 1);
    await page.getByRole("img", { name: "Sweep" }).getByText("Cell radius × 1.5").waitFor();
    await photograph("example");
    await page.getByLabel("Users ×").first().fill("4");
    await page.keyboard.press("Enter");
    await expect.poll(unadjusted).toBeCloseTo(26.47, 1);

    await page.reload();
    await button("Português").click();
    await expect.poll(unadjusted).toBeCloseTo(26.47, 1);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Exportar para Excel" }).click(),
    ]);
    expect(download.suggestedFilename()).toMatch(/^Paraná.*\.xlsx$/);

    await upload("Sul,5,1,down,100,1,16,60,60,10,40");
    await page
      .getByRole("region", { name: "Resultado" })
      .getByText(/linha 2.*110,00/)
      .waitFor();
    expect(await page.getByTestId("unadjusted_mhz").count()).toBe(0);
    await photograph("fault");
    await upload(`${HOSTILE},5,1,down,100,1,16,60,60,10,30`);
    await page.getByRole("table", { name: "10. Total" }).getByText(HOSTILE).waitFor();
  });
});
