import { Button } from "../ui/Button";
import { grouped } from "../numbers";
import type { Tour } from "./tour";

const SPEEDS = [0.5, 1, 2, 5, 20];

export function Timeline({ tour }: { tour: Tour }) {
  const steps = tour.steps.value;
  const step = steps === null ? 0 : tour.step.value;
  const stage = tour.stage.value;
  const place = steps === null ? "" : `${grouped(step + 1)} of ${grouped(steps)}`;
  const playing = tour.playing.value;
  return (
    <div class="timeline" role="group" aria-label="Steps">
      <Button
        icon="back"
        label="Step back"
        aria-disabled={stage === "points" && step === 0}
        onClick={() => tour.stepBy(-1)}
      />
      <Button
        class="tool play"
        icon={playing ? "pause" : "play"}
        label={playing ? "Pause" : "Play"}
        aria-disabled={steps === 1}
        onClick={() => tour.togglePlay()}
      />
      <Button
        icon="forward"
        label="Step forward"
        aria-disabled={stage === "pair" && step + 1 === steps}
        onClick={() => tour.stepBy(1)}
      />
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={place}
        min={0}
        max={(steps ?? 1) - 1}
        value={step}
        disabled={steps === 1}
        onInput={({ currentTarget }) => {
          tour.playing.value = false;
          tour.seek(currentTarget.valueAsNumber);
        }}
      />
      <span class="place">{place}</span>
      <select
        aria-label="Speed"
        title="Steps a second"
        value={tour.speed.value}
        onChange={({ currentTarget }) => (tour.speed.value = Number(currentTarget.value))}
      >
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed}>
            {speed}×
          </option>
        ))}
      </select>
    </div>
  );
}
