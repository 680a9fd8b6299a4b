import { expect, test } from "vitest";
import { Raster } from "./raster";

/** The red channel of a white image, once the marks are laid on it in black. */
function darkness(draw: (raster: Raster) => void, opacity = 1) {
  const raster = new Raster(21, 21);
  const data = new Uint8ClampedArray(4 * 21 * 21).fill(255);
  draw(raster);
  raster.blendInto({ data }, 0, opacity);
  expect(data.filter((_, at) => at % 4 === 3).every((alpha) => alpha === 255)).toBe(true);
  return data.filter((_, at) => at % 4 === 0).reduce((sum, red) => sum + 1 - red / 255, 0);
}

test("marks cover their own area, and none of it off the image", () => {
  const notched = [2, 2, 12, 2, 12, 12, 9, 12, 9, 5, 5, 5, 5, 12, 2, 12];
  expect(darkness((raster) => raster.polygon(notched, 1))).toBe(72);
  expect(darkness((raster) => raster.polygon([-9, -9, 99, -9, 99, 99, -9, 99], 2))).toBe(441);
  expect(darkness((raster) => raster.polygon(notched, 1), 0.5)).toBeCloseTo(36, 0);
  expect(darkness((raster) => raster.disc(10.3, 9.6, 4)) / (16 * Math.PI)).toBeCloseTo(1, 1);
  expect(darkness((raster) => raster.disc(0, 21, 4)) / (4 * Math.PI)).toBeCloseTo(1, 1);
  expect(darkness((raster) => raster.line(-5, 7.2, 30, 7.2, 2))).toBeCloseTo(42, 0);
});
