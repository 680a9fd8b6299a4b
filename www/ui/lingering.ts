import { useEffect, useState } from "preact/hooks";

/** Milliseconds. Marking what is out of date for less than this would only flicker. */
const BLINK = 150;

/** Whether `condition` holds, and has done for longer than a blink. */
export function useLingering(condition: boolean) {
  const [lingers, setLingers] = useState(false);
  useEffect(() => {
    if (!condition) return setLingers(false);
    const timer = setTimeout(() => setLingers(true), BLINK);
    return () => clearTimeout(timer);
  }, [condition]);
  return condition && lingers;
}
