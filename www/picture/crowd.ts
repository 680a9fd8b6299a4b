// Painting a layer of very many marks through a `Raster`, a little at a time.

import type { Layer, View } from "../core/types";
import { eachLine, eachRing } from "./marks";
import { Raster } from "./raster";
import { project } from "./view";

/** Points between two chances to pause. */
const BATCH = 2048;

/** Sizes are in the view's pixels. */
export interface Pen {
  stroke?: number;
  fill?: number;
  width: number;
  radius: number;
  opacity: number;
}

/** From how many points on this beats the canvas. It has no round joins, which thick lines need. */
export function isCrowd({ shape, points }: Layer, width: number) {
  const count = points.length / 2;
  if (shape === "labels") return false;
  if (shape === "dots") return count >= 800;
  if (shape === "segments" && width < 2.5) return count >= 600;
  return count >= (width < 1.7 ? 1500 : 4000);
}

export class CrowdPainter {
  private raster?: Raster;

  /** `density` is the image's pixels to one of the view's. */
  *paint(image: ImageData, layer: Layer, pen: Pen, view: View, density: number): Generator<void> {
    if (this.raster?.width !== image.width || this.raster.height !== image.height)
      this.raster = new Raster(image.width, image.height);
    const { raster } = this;
    const thickness = pen.width * density;
    const line = (x0: number, y0: number, x1: number, y1: number) =>
      raster.line(x0 * density, y0 * density, x1 * density, y1 * density, thickness);
    const outline = (ring: ArrayLike<number>) => {
      for (let at = 0, before = ring.length - 2; at < ring.length; before = at, at += 2)
        line(ring[before]!, ring[before + 1]!, ring[at]!, ring[at + 1]!);
    };
    function* discs(radius: number) {
      for (let first = 0; first < layer.points.length; first += BATCH) {
        const pixels = project(view, layer.points.subarray(first, first + BATCH));
        for (let at = 0; at < pixels.length; at += 2)
          raster.disc(pixels[at]! * density, pixels[at + 1]! * density, radius * density);
        yield;
      }
    }
    function* coat(rgb: number | undefined, marks: Generator<void>) {
      if (rgb === undefined) return;
      raster.clear();
      yield* marks;
      raster.blendInto(image, rgb, pen.opacity);
      yield;
    }

    if (layer.shape === "dots") {
      yield* coat(pen.stroke, discs(pen.radius + pen.width / 2));
      yield* coat(pen.fill, discs(pen.radius - pen.width / 2));
    } else if (layer.shape === "polygons") {
      yield* coat(
        pen.fill,
        eachRing(layer, view, BATCH, (ring) => raster.polygon(ring, density)),
      );
      yield* coat(pen.stroke, eachRing(layer, view, BATCH, outline));
    } else yield* coat(pen.stroke, eachLine(layer, view, BATCH, line));
  }
}
