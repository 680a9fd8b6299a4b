import { useEffect, useState } from "preact/hooks";
import { BLINK } from "../core/pace";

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
