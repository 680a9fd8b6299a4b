// What a view asks of the core, and which part of it each answer depends on.

import {
  type BuildOptions,
  type Problem,
  type Scene,
  type SceneRequest,
  showsGraph,
} from "./types";

export interface Question {
  problem: Problem;
  /** Null when no whole graph is wanted. */
  options: BuildOptions | null;
  request: SceneRequest;
  /** Slows a quick search down, so that the eye can follow it. */
  paced?: boolean;
}

export interface Answer {
  question: Question;
  scene: Scene;
  withGraph: boolean;
}

export const graphKey = ({ problem, options }: Question) =>
  JSON.stringify([problem.points.id, problem.epsilon, options]);
export const sceneKey = (question: Question) =>
  JSON.stringify([
    graphKey(showsGraph(question.request.stage) ? question : { ...question, options: null }),
    question.request,
  ]);
