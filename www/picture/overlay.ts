import { countOf, positionOf } from "../core/points";
import type { Layer, Points, Position, View } from "../core/types";
import { cssColor, type Drawing, Painter } from "./paint";
import { fitCanvas, pixelDensity } from "./surface";
import { toScreen } from "./view";

export interface Marks {
  points: Points;
  stale: boolean;
  ringed: readonly number[];
  trace: readonly Position[] | null;
}

/** Past this many, new points wait for their scene. */
const MOST_LIVE_POINTS = 300;
const RING_RADIUS = 11;

const layerOf = (role: string, shape: Layer["shape"], points: Float64Array): Layer => ({
  role,
  shape,
  points,
  ends: Uint32Array.of(points.length / 2),
  texts: [],
});

/** The coordinates of the points that are new or have moved. */
function changed(before: Points | undefined, { coordinates }: Points) {
  const old = before?.coordinates ?? [];
  const found: number[] = [];
  for (let at = 0; at < coordinates.length; at += 2) {
    const [x, y] = [coordinates[at]!, coordinates[at + 1]!];
    if (x !== old[at] || y !== old[at + 1]) found.push(x, y);
    if (found.length > 2 * MOST_LIVE_POINTS) return new Float64Array();
  }
  return Float64Array.from(found);
}

/** The few marks that must follow the pointer at once, on a canvas of their own. */
export class Overlay {
  readonly canvas = document.createElement("canvas");
  private readonly context = this.canvas.getContext("2d")!;
  private readonly painter = new Painter();
  /** The points of the last scene that was up to date. */
  private shownPoints?: Points;

  show({ points, stale, ringed, trace }: Marks, drawing: Drawing, view: View) {
    const { canvas, context } = this;
    const held = ringed
      .filter((point) => point < countOf(points))
      .map((point) => positionOf(points, point));
    const layers: Layer[] = [];
    if (trace) layers.push(layerOf("current", "paths", Float64Array.from(trace.flat())));
    if (stale) layers.push(layerOf("point", "dots", changed(this.shownPoints, points)));
    else this.shownPoints = points;
    canvas.hidden = held.length === 0 && layers.every((layer) => layer.points.length === 0);
    if (canvas.hidden) return;

    fitCanvas(canvas, view);
    context.reset();
    if (trace) this.halo(layers[0]!, drawing, view);
    Array.from(
      this.painter.paint(context, { ...drawing, layers, lit: null }, view, pixelDensity()),
    );
    const ink = drawing.catalog.styles.chosen?.fill;
    if (ink) context.strokeStyle = cssColor(ink, drawing.theme);
    context.lineWidth = 2;
    for (const position of held) {
      context.beginPath();
      context.arc(
        ...toScreen(view, position),
        RING_RADIUS * Math.max(0.7, drawing.emphasis),
        0,
        2 * Math.PI,
      );
      context.stroke();
    }
  }

  /** A wide, pale copy of the trace, which shows even over a line of its own colour. */
  private halo(trace: Layer, drawing: Drawing, view: View) {
    const wide = { ...drawing, layers: [trace], lit: null, emphasis: 5 * drawing.emphasis };
    Array.from(this.painter.paint(this.context, wide, view, pixelDensity()));
    // Keeps that share of what is there.
    this.context.save();
    this.context.globalCompositeOperation = "destination-in";
    this.context.globalAlpha = 0.3;
    this.context.fillRect(0, 0, view.width, view.height);
    this.context.restore();
  }
}
