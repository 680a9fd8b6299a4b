import type { Errand } from "./errand";

export function ErrandButton({
  errand,
  verb,
  share,
}: {
  errand: Errand<unknown>;
  verb: string;
  share: number;
}) {
  if (errand.state === "done") return null;
  const running = errand.state === "running";
  return (
    <span class="errand">
      {running && <progress aria-label={verb} value={share} />}
      <button class="plain" onClick={running ? errand.stop : errand.start}>
        {running ? "Stop" : verb}
      </button>
    </span>
  );
}
