import { useApp } from "../app";

const TITLES: Record<string, string> = {
  full: "full: the theorem's graph",
  lean: "lean: only the routes needed",
  light: "light: our local search",
  greedy: "greedy: path-greedy",
  theta: "theta: Θ-graph",
  yao: "yao: Yao graph",
  wspd: "wspd: well-separated pairs",
  mst: "mst: minimum spanning tree",
  delaunay: "delaunay: triangulation",
  complete: "complete: every pair",
};

interface MethodPickerProps {
  method: string;
  plane: boolean;
  onChange: (change: { method: string; plane: boolean }) => void;
}

export function MethodPicker({ method, plane, onChange }: MethodPickerProps) {
  return (
    <div class="method">
      <select
        aria-label="Graph"
        value={method}
        onChange={({ currentTarget }) => onChange({ method: currentTarget.value, plane })}
      >
        {useApp().core.catalog.methods.map((name) => (
          <option key={name} value={name}>
            {TITLES[name] ?? name}
          </option>
        ))}
      </select>
      <label title="Make every crossing a vertex">
        <input
          type="checkbox"
          checked={plane}
          onChange={() => onChange({ method, plane: !plane })}
        />
        Plane
      </label>
    </div>
  );
}
