import { useEffect, useState } from "preact/hooks";
import { BLINK } from "../core/pace";

/** Whether `condition` has held for longer than a blink, since it began or `news` last changed. */
export function useLingering(condition: boolean, news?: unknown) {
  const [lingers, setLingers] = useState(false);
  useEffect(() => {
    setLingers(false);
    if (!condition) return undefined;
    const timer = setTimeout(() => setLingers(true), BLINK);
    return () => clearTimeout(timer);
  }, [condition, news]);
  return condition && lingers;
}
