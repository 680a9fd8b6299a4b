import { signal } from "@preact/signals";
import type { App } from "../app";
import type { Lane } from "../core/lane";
import { Pipeline } from "../core/pipeline";
import type { Board } from "../picture/board";
import { prefersStillness } from "../picture/motion";
import { optionsFor } from "../state/settings";

/** One of the two graphs. It has its own worker, since a worker keeps only one graph. */
export class Side {
  readonly pipeline: Pipeline;
  readonly board: { current: Board | null } = { current: null };
  readonly lit = signal<string | null>(null);
  private readonly lane: Lane;

  constructor(
    { core, workspace }: App,
    readonly name: "left" | "right",
  ) {
    this.lane = core.newLane();
    this.pipeline = new Pipeline({ stages: core.stages, graphs: this.lane }, () => {
      const { points, settings } = workspace.work;
      return {
        problem: { points, epsilon: settings.epsilon },
        options: optionsFor(settings[name], settings),
        request: { stage: "spanner", pair: settings.pair, labels: settings.labels },
        paced: !prefersStillness(),
      };
    });
  }

  dispose() {
    this.pipeline.dispose();
    this.lane.close();
  }
}
