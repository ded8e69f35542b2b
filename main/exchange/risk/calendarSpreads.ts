import type { Month } from '#shared/units/time';

export interface SpreadPair {
  readonly near: Month;
  readonly far: Month;
  readonly lots: number;
}

/** Offsets long months against short ones: the smallest gap first, and of equal gaps the nearer pair. */
export function pairMonths(netLots: ReadonlyMap<Month, number>): SpreadPair[] {
  if (netLots.size < 2) return [];
  const left = [...netLots].map(([month, lots]) => ({ month, lots })).sort((a, b) => a.month - b.month);
  const candidates = left.flatMap((near, i) =>
    left.slice(i + 1).map((far) => ({ near, far, gap: far.month - near.month })),
  );
  const pairs: SpreadPair[] = [];
  for (const { near, far } of candidates.sort((a, b) => a.gap - b.gap)) {
    if (near.lots * far.lots >= 0) continue;
    const lots = Math.min(Math.abs(near.lots), Math.abs(far.lots));
    near.lots -= Math.sign(near.lots) * lots;
    far.lots -= Math.sign(far.lots) * lots;
    pairs.push({ near: near.month, far: far.month, lots });
  }
  return pairs;
}
