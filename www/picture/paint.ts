// Painting layers on a canvas, a little at a time: each `yield` is a chance to pause.

import type { Catalog, Ink, Layer, Look, Scene, Style, Theme, View } from "../core/types";
import { clipPolygon, clipSegment, isNearSheet, type LineSink } from "./clip";
import { Raster } from "./raster";
import { project } from "./view";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export interface Drawing extends Look {
  layers: readonly Layer[];
  catalog: Catalog;
  /** A role to stand out from the others. */
  lit?: string | null;
}

/** From this many points on, a layer's lines go through the `Raster`. */
const RASTER_FROM = 4000;
/** Points between two chances to pause. */
const RASTER_BATCH = 2048;
const CANVAS_BATCH = 256;
const UNLIT_ALPHA = 0.16;
const LIT_EMPHASIS = 1.35;
const PNG_DENSITY = 2;

export const cssColor = (ink: Ink, theme: Theme) => `#${ink[theme].toString(16).padStart(6, "0")}`;

/** One for each canvas, since it keeps scratch space between paintings. */
export class Painter {
  private scratch?: { raster: Raster; context: OffscreenCanvasRenderingContext2D };

  /** `density` is the canvas's pixels to one of the view's. */
  *paint(context: Context, drawing: Drawing, view: View, density: number): Generator<void> {
    const { catalog, theme, hidden, layers } = drawing;
    const lit = layers.some(({ role }) => role === drawing.lit && !hidden.includes(role))
      ? drawing.lit
      : null;
    context.setTransform(density, 0, 0, density, 0, 0);
    context.lineCap = context.lineJoin = "round";
    for (const layer of layers) {
      const style = catalog.styles[layer.role];
      if (!style || hidden.includes(layer.role)) continue;
      const emphasis = drawing.emphasis * (layer.role === lit ? LIT_EMPHASIS : 1);
      context.globalAlpha = lit && layer.role !== lit ? UNLIT_ALPHA : 1;
      context.lineWidth = style.width * emphasis;
      context.setLineDash(style.dash ? [style.dash * emphasis, style.dash * emphasis] : []);
      if (style.stroke) context.strokeStyle = cssColor(style.stroke, theme);
      if (style.fill) context.fillStyle = cssColor(style.fill, theme);

      if (layer.shape === "dots") yield* dots(context, layer, view, style, style.size * emphasis);
      else if (layer.shape === "labels")
        yield* labels(context, layer, view, style.size * emphasis, cssColor(catalog.paper, theme));
      else if (layer.shape === "polygons") yield* polygons(context, layer, view, style);
      else if (!style.stroke) continue;
      else if (style.dash || layer.points.length < 2 * RASTER_FROM)
        yield* strokedLines(context, layer, view);
      else yield* this.rasterLines(context, layer, view, density, style.stroke[theme]);
    }
    context.globalAlpha = 1;
  }

  private *rasterLines(context: Context, layer: Layer, view: View, density: number, rgb: number) {
    const { width, height } = context.canvas;
    if (this.scratch?.raster.width !== width || this.scratch.raster.height !== height) {
      const canvas = new OffscreenCanvas(width, height);
      this.scratch = {
        raster: new Raster(width, height),
        context: canvas.getContext("2d", { willReadFrequently: true })!,
      };
    }
    const { raster, context: sheet } = this.scratch;
    const thickness = context.lineWidth * density;
    raster.clear(rgb);
    yield* lines(layer, view, RASTER_BATCH, (x0, y0, x1, y1) =>
      raster.line(x0 * density, y0 * density, x1 * density, y1 * density, thickness),
    );
    sheet.putImageData(raster.image, 0, 0);
    yield;
    context.drawImage(sheet.canvas, 0, 0, width / density, height / density);
    yield;
  }
}

/** Gives `sink` the visible part of each line of a layer of segments or paths. */
function* lines(layer: Layer, view: View, batch: number, sink: LineSink) {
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

function* strokedLines(context: Context, layer: Layer, view: View) {
  let [penX, penY] = [NaN, NaN];
  context.beginPath();
  const batches = lines(layer, view, CANVAS_BATCH, (x0, y0, x1, y1) => {
    // Staying on one subpath keeps a polyline's dashes even.
    if (x0 !== penX || y0 !== penY) context.moveTo(x0, y0);
    context.lineTo((penX = x1), (penY = y1));
  });
  while (!batches.next().done) {
    context.stroke();
    context.beginPath();
    penX = NaN;
    yield;
  }
}

function finish(context: Context, style: Style) {
  if (style.fill) context.fill();
  if (style.stroke) context.stroke();
}

function* polygons(context: Context, layer: Layer, view: View, style: Style) {
  let [start, paused] = [0, 0];
  for (const end of layer.ends) {
    const ring = clipPolygon(view, project(view, layer.points.subarray(2 * start, 2 * end)));
    start = end;
    if (ring.length > 0) {
      context.beginPath();
      for (let at = 0; at < ring.length; at += 2) context.lineTo(ring[at]!, ring[at + 1]!);
      context.closePath();
      finish(context, style);
    }
    if (end - paused < CANVAS_BATCH) continue;
    paused = end;
    yield;
  }
}

function* dots(context: Context, layer: Layer, view: View, style: Style, radius: number) {
  // Of the dots in one small cell, only the first is worth painting.
  const cell = Math.max(1, radius / 2);
  const taken = new Set<number>();
  for (let first = 0; first < layer.points.length; first += 2 * CANVAS_BATCH) {
    const pixels = project(view, layer.points.subarray(first, first + 2 * CANVAS_BATCH));
    for (let at = 0; at < pixels.length; at += 2) {
      const [x, y] = [pixels[at]!, pixels[at + 1]!];
      const key = Math.round(x / cell) * 0x8000 + Math.round(y / cell);
      if (!isNearSheet(view, x, y) || taken.has(key)) continue;
      taken.add(key);
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      finish(context, style);
    }
    yield;
  }
}

function* labels(context: Context, layer: Layer, view: View, size: number, paper: string) {
  const pixels = project(view, layer.points);
  context.font = `${size}px Helvetica, Arial, sans-serif`;
  context.strokeStyle = paper;
  context.lineWidth = size / 4;
  for (const [index, text] of layer.texts.entries()) {
    const [x, y] = [pixels[2 * index]! + size / 2, pixels[2 * index + 1]! - size / 2];
    if (isNearSheet(view, x, y)) {
      context.strokeText(text, x, y);
      context.fillText(text, x, y);
    }
    if (index % 32 === 31) yield;
  }
}

export function paintPaper(context: Context, { catalog, theme }: Drawing) {
  context.resetTransform();
  context.globalAlpha = 1;
  context.fillStyle = cssColor(catalog.paper, theme);
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
}

export function paintPng({ layers }: Scene, view: View & Look, catalog: Catalog) {
  const canvas = new OffscreenCanvas(view.width * PNG_DENSITY, view.height * PNG_DENSITY);
  const context = canvas.getContext("2d")!;
  const drawing = { ...view, layers, catalog };
  paintPaper(context, drawing);
  Array.from(new Painter().paint(context, drawing, view, PNG_DENSITY));
  return canvas.convertToBlob({ type: "image/png" });
}
