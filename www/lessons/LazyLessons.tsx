import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { messageOf } from "../core/lane";

const loaded = signal<typeof import("./Lessons") | null>(null);
const failure = signal<string | null>(null);

/** Fetches the lessons when they are first opened. */
export function LazyLessons() {
  useEffect(() => {
    import("./Lessons").then(
      (module) => (loaded.value = module),
      (error: unknown) => (failure.value = messageOf(error)),
    );
  }, []);
  const Lessons = loaded.value?.Lessons;
  if (Lessons) return <Lessons />;
  return (
    <main class="loading" aria-live="polite">
      {failure.value
        ? `The lessons could not be fetched (${failure.value}). Reload to try again; your work is kept.`
        : "Loading the lessons…"}
    </main>
  );
}
