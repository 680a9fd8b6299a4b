import { useApp } from "../app";
import type { MethodKind } from "../core/types";

const KINDS: Record<MethodKind, string> = {
  paper: "The paper's construction",
  heuristic: "Our heuristic, not the paper's",
  classic: "Classical spanners",
  reference: "For reference",
};

interface MethodPickerProps {
  method: string;
  plane: boolean;
  onChange: (change: { method: string; plane: boolean }) => void;
}

export function MethodPicker({ method, plane, onChange }: MethodPickerProps) {
  const notes = useApp().core.catalog.methodNotes;
  return (
    <div class="method">
      <select
        aria-label="Graph"
        title={notes.find((note) => note.method === method)?.description}
        value={method}
        onChange={({ currentTarget }) => onChange({ method: currentTarget.value, plane })}
      >
        {Object.entries(KINDS).map(([kind, label]) => (
          <optgroup key={kind} label={label}>
            {notes
              .filter((note) => note.kind === kind)
              .map((note) => (
                <option key={note.method} value={note.method} title={note.description}>
                  {note.title}
                </option>
              ))}
          </optgroup>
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
