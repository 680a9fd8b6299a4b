// A layer's marks in pixels, cut down to the sheet, with a chance to pause after each batch.

import type { Layer, View } from "../core/types";
import { clipPolygon, clipSegment, type LineSink } from "./clip";
import { project } from "./view";

/** Gives `sink` the visible part of each line of a layer of segments or paths. */
export function* eachLine(layer: Layer, view: View, batch: number, sink: LineSink) {
  const stride = layer.shape === "segments" ? 2 : 1;
  let path = 0;
  for (let first = 0; 2 * first < layer.points.length; first += batch) {
    const pixels = project(view, layer.points.subarray(2 * first, 2 * (first + batch + 1)));
    path = feed(layer.ends, path, first, pixels, stride, view, sink);
    yield;
  }
}

/** The hot loop, apart from its generator so that engines optimise it. Returns the path reached. */
function feed(
  ends: Uint32Array,
  path: number,
  first: number,
  pixels: Float64Array,
  stride: number,
  view: View,
  sink: LineSink,
) {
  for (let at = 0; at + 3 < pixels.length; at += 2 * stride) {
    const next = first + at / 2 + 1;
    while (path < ends.length && ends[path]! < next) path++;
    if (path < ends.length && ends[path] === next) continue;
    clipSegment(view, pixels[at]!, pixels[at + 1]!, pixels[at + 2]!, pixels[at + 3]!, sink);
  }
  return path;
}

/** Gives `sink` the visible part of each polygon, as flat coordinates. */
export function* eachRing(
  layer: Layer,
  view: View,
  batch: number,
  sink: (ring: ArrayLike<number>) => void,
) {
  const pixels = project(view, layer.points);
  let [start, paused] = [0, 0];
  for (const end of layer.ends) {
    const ring = clipPolygon(view, pixels.subarray(2 * start, 2 * end));
    start = end;
    if (ring.length > 0) sink(ring);
    if (end - paused < batch) continue;
    paused = end;
    yield;
  }
}
