import type { Page } from "playwright-core";
import { PNG } from "pngjs";

export type Color = number[];

/** What the map's canvas shows, without the legend and the cards that lie over it. */
export async function mapPixels(page: Page): Promise<Color[]> {
  const style = ".map-frame > :not(.map) { visibility: hidden }";
  const { data } = PNG.sync.read(await page.locator(".map canvas").screenshot({ style }));
  return Array.from({ length: data.length / 4 }, (_, index) => [...data.subarray(4 * index, 4 * index + 3)]);
}

export async function legendColors(page: Page): Promise<Color[]> {
  const styles = await page
    .locator(".swatch")
    .evaluateAll((swatches) => swatches.map((swatch) => getComputedStyle(swatch).backgroundColor));
  return styles.map((style) => (style.match(/\d+/g) ?? []).slice(0, 3).map(Number));
}

const alike = (a: Color, b: Color) => a.every((channel, index) => Math.abs(channel - b[index]) <= 12);

/** Grays do not count, as the hillshade has them too. */
export function shareInColors(pixels: Color[], colors: Color[]): number {
  const vivid = colors.filter((color) => Math.max(...color) - Math.min(...color) > 30);
  return pixels.filter((pixel) => vivid.some((color) => alike(pixel, color))).length / pixels.length;
}

export function shareChanged(before: Color[], after: Color[]): number {
  if (before.length !== after.length) throw new Error("The map changed its size between the two pictures.");
  return before.filter((pixel, index) => !alike(pixel, after[index])).length / before.length;
}
