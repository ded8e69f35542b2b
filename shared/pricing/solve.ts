/** Bisects for where a rising function meets `target`. Undefined if it does not between the bounds. */
export function solveRising(
  f: (x: number) => number,
  target: number,
  low: number,
  high: number,
): number | undefined {
  if (!(f(low) <= target && target <= f(high))) return undefined;
  let [below, above] = [low, high];
  while (above - below > 1e-10) {
    const middle = (below + above) / 2;
    if (f(middle) < target) below = middle;
    else above = middle;
  }
  return (below + above) / 2;
}
