export const prefersStillness = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Slow, fast, slow, from 0 to 1. */
export const ease = (share: number) =>
  share < 0.5 ? 4 * share ** 3 : 1 - (2 - 2 * share) ** 3 / 2;
