import { ratio } from "../../numbers";
import type { Facts, Table } from "../lesson";

/** A chart's lightnesses at some places on its axis, with a dash for each that is yet to come. */
export function curveTable({ plate }: Facts, places: [label: string, x: number][]): Table {
  return {
    columns: places.map(([label]) => label),
    rows: (plate.chart?.curves ?? []).map(({ method, samples }) => [
      `[${method}](series-${method})`,
      ...places.map(([, x]) => {
        const sample = samples.find(([other]) => Math.abs(other - x) < 1e-6);
        return sample ? ratio(sample[1]) : "–";
      }),
    ]),
  };
}
