// The lessons' one call into the core.

import { Classroom } from "../../pkg/steiner_spanner";
import type { Theme } from "../core/types";
import type { Dial, Plate } from "../core/plate";

export function lessonJob(report: (share: number) => void) {
  let classroom: Classroom | undefined;
  return (figure: string, dials: Dial[], theme: Theme) =>
    (classroom ??= new Classroom()).draw(figure, dials, theme, report) as Plate;
}
