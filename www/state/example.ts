import { newPoints } from "../core/points";

/** What the page opens on. Links name it as `points=example`, so it never changes. */
export const EXAMPLE = newPoints(
  [
    [6, 47],
    [17, 14],
    [23, 73],
    [34, 41],
    [45, 88],
    [52, 6],
    [58, 58],
    [67, 29],
    [78, 81],
    [86, 50],
    [93, 10],
    [104, 91],
    [112, 36],
    [124, 66],
    [131, 19],
  ].flat(),
);
