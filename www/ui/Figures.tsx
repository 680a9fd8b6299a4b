import type { Pipeline } from "../core/pipeline";
import { useLingering } from "./lingering";
import { bound, counted, measure, ratio, stretch } from "./numbers";

const figure = (name: string, value: string | null, note: string) => (
  <div>
    <dt>{name}</dt>
    <dd class="value" data-figure={name.toLowerCase()}>
      {value ?? "–"}
    </dd>
    <dd class="note">{note}</dd>
  </div>
);

/** A graph's weight, lightness and stretch, struck out while they are out of date. */
export function Figures({ pipeline, epsilon }: { pipeline: Pipeline; epsilon: number }) {
  const error = pipeline.graphError.value;
  const summary = error ? null : pipeline.summary.value;
  const building = useLingering(pipeline.building.value);
  const over = summary && pipeline.graphIsFresh.value && summary.stretch > 1 + epsilon;
  return (
    <section
      class={building ? "figures stale" : "figures"}
      aria-label="Figures of the graph"
      aria-busy={pipeline.building.value}
    >
      <dl>
        {figure("Weight", summary && measure(summary.weight), "total length")}
        {figure("Lightness", summary && ratio(summary.lightness), "× the MST")}
        {figure(
          "Stretch",
          summary && stretch(summary.stretch),
          `${over ? "over" : "limit"} ${bound(epsilon)}`,
        )}
      </dl>
      <div class="tally">
        {error ? (
          <>
            <p class="problem" role="status">
              {error.charAt(0).toUpperCase() + error.slice(1)}
            </p>
            <button class="plain" onClick={() => pipeline.resume()}>
              Build again
            </button>
          </>
        ) : building ? (
          <div class="building">
            <span>Building</span>
            <progress aria-label="Building the graph" value={pipeline.progress} />
            <button class="plain" onClick={() => pipeline.cancel()}>
              Cancel
            </button>
          </div>
        ) : (
          summary && (
            <p>
              {counted(summary.edges, "edge")} · {counted(summary.steinerPoints, "Steiner point")} ·
              degree ≤ {summary.maxDegree}
            </p>
          )
        )}
      </div>
      {summary && summary.completeLightness !== null && (
        <p class="aside">
          <code>full</code> is heavy at classroom sizes, and wins only as points are added: here the
          complete graph has lightness <b class="value">{ratio(summary.completeLightness)}</b>.
        </p>
      )}
    </section>
  );
}
