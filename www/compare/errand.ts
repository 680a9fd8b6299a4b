import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { useApp } from "../app";
import { Dropped, type Lane, messageOf } from "../core/lane";

/** Keeps the work out of the way of a drag. In milliseconds. */
const DELAY = 300;

export interface Errand<Result> {
  /** What has arrived so far, if it belongs to the current key. */
  result: Result | null;
  error: string | null;
  state: "idle" | "running" | "done";
  start(): void;
  stop(): void;
}

interface Terms {
  /** Names the inputs. When it changes, the work and its results are dropped. */
  key: string;
  /** Whether it is cheap enough to start unasked. */
  eager: boolean;
  /** Whether the machine is free for it. */
  ready: boolean;
}

/** Long work on a worker of its own, which gives its results as they come. */
export function useErrand<Result>(
  { key, eager, ready }: Terms,
  work: (lane: Lane, give: (result: Result) => void) => Promise<void>,
): Errand<Result> {
  const { core } = useApp();
  const wish = useSignal<{ key: string; runs: boolean } | null>(null);
  const outcome = useSignal<{
    key: string;
    result?: Result;
    error?: string;
    done?: boolean;
  } | null>(null);
  const own = outcome.value?.key === key ? outcome.value : null;
  const wanted = wish.value?.key === key ? wish.value.runs : eager;
  const running = wanted && !own?.done;

  useEffect(() => {
    if (!running || !ready) return undefined;
    let [lane, abandoned]: [Lane | undefined, boolean] = [undefined, false];
    let result: Result | undefined;
    const note = (news: { error?: string; done?: boolean }) => {
      if (!abandoned) outcome.value = { key, result, ...news };
    };
    async function run() {
      lane = await core.wholeLane();
      if (abandoned) return;
      await work(lane, (latest) => {
        result = latest;
        note({});
      });
    }
    const timer = setTimeout(() => {
      run().then(
        () => note({ done: true }),
        (error: unknown) =>
          error instanceof Dropped || note({ done: true, error: messageOf(error) }),
      );
    }, DELAY);
    return () => {
      abandoned = true;
      clearTimeout(timer);
      lane?.close();
    };
  }, [key, running, ready]);

  return {
    result: own?.result ?? null,
    error: own?.error ?? null,
    state: own?.done ? "done" : running ? "running" : "idle",
    start: () => (wish.value = { key, runs: true }),
    stop: () => (wish.value = { key, runs: false }),
  };
}
