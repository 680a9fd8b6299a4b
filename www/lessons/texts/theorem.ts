import { EPSILON_SLIDER, type Lesson } from "../lesson";
import { curveTable, graphTable } from "./tables";

export const theorem: Lesson = {
  name: "theorem",
  title: "The theorem: the weight levels off",
  short: "The theorem",
  source: "Theorem 2 of the paper",
  parts: [
    {
      figure: "growth",
      heavy: true,
      title: "Add points for free",
      summary: "A log-log chart of lightness against the number of points on two rails",
      paragraphs: [
        String.raw`Put more and more points on two rails, the top and bottom of a square. The MST stays near 3 sides, while the [complete graph](series-complete) grows like $n^2$.`,
        String.raw`The paper's graph, which we call [full](series-full), also holds a route for every pair. But the routes run through trees that depend on the faces alone, and once most branches are in use, a new pair adds almost nothing.`,
        String.raw`That is the theorem. Each of $O(1/\sqrt\varepsilon)$ directions has faces whose horizontal edges total $O(1)$ MSTs, and its trees cost $1/\sqrt\varepsilon$ times that. So the lightness is $O(1/\varepsilon)$, whatever the points.`,
      ],
      caveat:
        "Every graph here is built in your browser, and its stretch checked. The paper proves the bound for its own trees. For ours, which differ, it is measured and not proved.",
      sliders: EPSILON_SLIDER,
      table: (facts) =>
        curveTable(
          facts,
          [16, 32, 64, 128, 256].map((count) => [`$n=${count}$`, count]),
        ),
    },
    {
      figure: "rails",
      heavy: true,
      title: "What the two graphs look like",
      summary: "The complete graph and the paper's graph, on two rails",
      paragraphs: [
        String.raw`Here are both graphs on the same [points](leaf). Add more. The complete graph turns solid, while the paper's graph settles into a pattern and mostly adds fine twigs.`,
        String.raw`With few points the paper's graph wins little or nothing. Its constant is large, and routes have yet to meet. It is a theorem about the limit, not a recipe for a classroom.`,
        String.raw`That is why the page opens on the lean graph, which keeps a route only if its pair still needs it.`,
      ],
      sliders: { ...EPSILON_SLIDER, points: { label: "Points" } },
      table: graphTable(["Complete graph", "Full"], ["Lightness", "Stretch", "Steiner points"]),
    },
  ],
};
