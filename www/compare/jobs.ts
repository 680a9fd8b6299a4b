// The worker's side of the charts. It needs the whole module.

import { Survey } from "../../pkg/steiner_spanner";
import type { BuildOptions, Theme } from "../core/types";

export interface Plan {
  overEpsilon: boolean;
  /** Null means the user's points. */
  preset: string | null;
  epsilon: number;
  methods: BuildOptions[];
}

export interface Sweep {
  done: number;
  total: number;
  series: {
    method: string;
    samples: { measurement: { points: number } }[];
    fit: { slope: number } | null;
    refusal: string | null;
  }[];
}

/** A sweep so far, with everything that is shown or saved of it. */
export interface Plot extends Sweep {
  svg: Record<Theme, { bare: string; withLegend: string }>;
  csv: string;
}

let survey: Survey | undefined;

export const surveyJobs = {
  startSurvey(coordinates: Float64Array, plan: Plan) {
    survey?.free();
    survey = undefined;
    survey = new Survey(coordinates, plan);
  },

  advanceSurvey(): Plot {
    const current = survey;
    if (!current)
      throw new Error("The computation stopped unexpectedly, perhaps for lack of memory.");
    const sweep = current.advance() as Sweep;
    const draw = (theme: Theme) => ({
      bare: current.chart(theme, false),
      withLegend: current.chart(theme, true),
    });
    return { ...sweep, svg: { light: draw("light"), dark: draw("dark") }, csv: current.table() };
  },
};
