/**
 * What changes all the time goes out to a beat of three frames: paced quotes in the first, lively queries in the second
 * and the rest in the third. No one frame then redraws the whole screen, and keeps a dealer's key waiting.
 */
const BEAT_MS = 50;
const FRAMES = 3;

export const beatAt = (ms: number): number => Math.floor(ms / BEAT_MS);

/** When the given frame of a beat comes, as near to `ms` as may be. */
export function onBeat(ms: number, frame: 1 | 2): number {
  const offset = (frame * BEAT_MS) / FRAMES;
  return Math.round((ms - offset) / BEAT_MS) * BEAT_MS + offset;
}
