import type { FaceReport, Scene } from "../core/types";
import { type Lit, Markup } from "../ui/Markup";
import { grouped, measure, ratio } from "../numbers";
import type { Tour } from "./tour";

export function Facts({ rows }: { rows: [name: string, value: string][] }) {
  return (
    <dl class="facts">
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function FaceCard({ face, tour }: { face: FaceReport; tour: Tour }) {
  return (
    <section aria-label="Selected face">
      <h3>
        Face {face.index}: {face.kind}
      </h3>
      <Facts
        rows={[
          ["Perimeter", measure(face.perimeter)],
          ["Horizontal perimeter", measure(face.horizontalPerimeter)],
          ["Shadows drawn", grouped(face.shadows)],
          ["Trees drawn", grouped(face.trees)],
        ]}
      />
      <p class="links">
        <button class="plain" onClick={() => tour.zoomToFace()}>
          Zoom to it
        </button>
        <button class="plain" onClick={() => tour.set({ face: null, step: null, camera: null })}>
          Show all faces
        </button>
      </p>
    </section>
  );
}

export function Ledger({ rows, lit }: { rows: Scene["ledger"]; lit: Lit }) {
  return (
    <section aria-label="Weight ledger">
      <h3>What this direction weighs</h3>
      <table>
        <thead>
          <tr>
            <th>Part</th>
            <th class="numeric">MSTs</th>
            <th>Charged to</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ part, weight, bound }) => (
            <tr key={part}>
              <td>
                <Markup text={part} lit={lit} />
              </td>
              <td class="numeric">{ratio(weight)}</td>
              <td>
                <Markup text={bound} lit={lit} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
