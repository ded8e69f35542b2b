import { formatPrice, parsePrice, scaleOf } from '#shared/units/price';

/** From between two whole numbers, the first step reaches the nearer one in that direction. */
const stepFrom = (value: number, steps: number): number =>
  (steps > 0 ? Math.floor(value) : Math.ceil(value)) + steps;

export function stepPrice(
  text: string,
  steps: number,
  { tick, signed = false, start }: { tick: string; signed?: boolean; start?: string },
): string {
  const scale = scaleOf(tick);
  const ticks = parsePrice(text.trim(), scale);
  if (!Number.isSafeInteger(Math.floor(ticks) * scale.tickUnits)) return start ?? text;
  const next = stepFrom(ticks, steps);
  return formatPrice(signed ? next : Math.max(1, next), scale);
}

export function stepLots(text: string, steps: number): string {
  const lots = Number(text.replaceAll(',', ''));
  return String(Math.max(1, stepFrom(Number.isFinite(lots) ? lots : 0, steps)));
}
