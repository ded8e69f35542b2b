import { SECOND_MS, type Instant } from '#shared/units/time';

/** The underlyings move, and watched quotes follow, this often. */
export const STEP_MS = 5 * SECOND_MS;

export const nextStepAfter = (time: Instant): Instant => (Math.floor(time / STEP_MS) + 1) * STEP_MS;
