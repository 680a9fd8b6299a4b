// The worker's side of the charts. It needs the whole module.

import { Survey } from "../../pkg/steiner_spanner";
import type { Plan, Plot, Sweep } from "../core/plot";
import type { Theme } from "../core/types";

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
