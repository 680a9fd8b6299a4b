import type { FaceReport, Scene } from "../core/types";
import { type Lit, Markup } from "../ui/Markup";
import { grouped, measure, ratio } from "../ui/numbers";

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

export function FaceCard({ face, onClose }: { face: FaceReport; onClose: () => void }) {
  return (
    <section aria-label="Selected face">
      <h3>
        Face {face.index}: {face.kind}
        <button class="plain" onClick={onClose}>
          Show all faces
        </button>
      </h3>
      <Facts
        rows={[
          ["Perimeter", measure(face.perimeter)],
          ["Horizontal perimeter", measure(face.horizontalPerimeter)],
          ["Shadows drawn", grouped(face.shadows)],
          ["Trees drawn", grouped(face.trees)],
        ]}
      />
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
