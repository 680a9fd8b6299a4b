// Painting layers on a canvas, a little at a time: each `yield` is a chance to pause.

import type { Catalog, Ink, Layer, Look, Scene, Style, Theme, View } from "../core/types";
import { isNearSheet } from "./clip";
import { CrowdPainter, isCrowd } from "./crowd";
import { eachLine, eachRing } from "./marks";
import { Underlay } from "./underlay";
import { project } from "./view";

export type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

export interface Drawing extends Look {
  layers: readonly Layer[];
  catalog: Catalog;
  /** A role to stand out from the others. */
  lit?: string | null;
}

/** Points between two chances to pause. */
const CANVAS_BATCH = 512;
const UNLIT_ALPHA = 0.16;
const LIT_EMPHASIS = 1.35;
const PNG_DENSITY = 2;

export const cssColor = (ink: Ink, theme: Theme) => `#${ink[theme].toString(16).padStart(6, "0")}`;

/** One for each canvas, since it keeps scratch space between paintings. */
export class Painter {
  private readonly crowds = new CrowdPainter();
  private readonly underlay = new Underlay();

  /** `density` is the canvas's pixels to one of the view's. */
  *paint(context: Context, drawing: Drawing, view: View, density: number): Generator<void> {
    const { catalog, theme, hidden, layers } = drawing;
    const lit = layers.some(({ role }) => role === drawing.lit && !hidden.includes(role))
      ? drawing.lit
      : null;
    context.setTransform(density, 0, 0, density, 0, 0);
    // The canvas's pixels, while a run of crowded layers is painted into them.
    let image: ImageData | undefined;
    const pixels = () => context.getImageData(0, 0, context.canvas.width, context.canvas.height);
    const { kept, keepAt } = this.underlay.plan(drawing, view, density);
    if (kept) context.putImageData(kept.image, 0, 0);
    for (const [index, layer] of layers.entries()) {
      if (kept && index < kept.count) continue;
      if (index === keepAt) {
        if (image) context.putImageData(image, 0, 0);
        this.underlay.keep(index, image ?? pixels());
        image = undefined;
      }
      const style = catalog.styles[layer.role];
      if (!style || hidden.includes(layer.role)) continue;
      const emphasis = drawing.emphasis * (layer.role === lit ? LIT_EMPHASIS : 1);
      const opacity = lit && layer.role !== lit ? UNLIT_ALPHA : 1;
      const [width, radius] = [style.width * emphasis, style.size * emphasis];
      if (!style.dash && isCrowd(layer, width)) {
        image ??= pixels();
        const [stroke, fill] = [style.stroke?.[theme], style.fill?.[theme]];
        const pen = { stroke, fill, width, radius, opacity };
        yield* this.crowds.paint(image, layer, pen, view, density);
        continue;
      }
      if (image) context.putImageData(image, 0, 0);
      image = undefined;
      context.globalAlpha = opacity;
      context.lineWidth = width;
      // A hairline's corners are too small to see, and rounding them is most of its cost.
      context.lineCap = width > 1 ? "round" : "butt";
      context.lineJoin = width > 1 || layer.shape === "labels" ? "round" : "bevel";
      context.setLineDash(style.dash ? [style.dash * emphasis, style.dash * emphasis] : []);
      if (style.stroke) context.strokeStyle = cssColor(style.stroke, theme);
      if (style.fill) context.fillStyle = cssColor(style.fill, theme);

      if (layer.shape === "dots") yield* dots(context, layer, view, style, radius);
      else if (layer.shape === "labels")
        yield* labels(context, layer, view, style.size * emphasis, cssColor(catalog.paper, theme));
      else if (layer.shape === "polygons") yield* polygons(context, layer, view, style);
      else if (style.stroke) yield* strokedLines(context, layer, view);
    }
    if (image) context.putImageData(image, 0, 0);
    context.globalAlpha = 1;
  }
}

function* strokedLines(context: Context, layer: Layer, view: View) {
  let [penX, penY] = [NaN, NaN];
  context.beginPath();
  const batches = eachLine(layer, view, CANVAS_BATCH, (x0, y0, x1, y1) => {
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

function polygons(context: Context, layer: Layer, view: View, style: Style) {
  return eachRing(layer, view, CANVAS_BATCH, (ring) => {
    context.beginPath();
    for (let at = 0; at < ring.length; at += 2) context.lineTo(ring[at]!, ring[at + 1]!);
    context.closePath();
    finish(context, style);
  });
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
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  const drawing = { ...view, layers, catalog };
  paintPaper(context, drawing);
  Array.from(new Painter().paint(context, drawing, view, PNG_DENSITY));
  return canvas.convertToBlob({ type: "image/png" });
}
