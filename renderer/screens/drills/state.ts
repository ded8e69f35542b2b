import * as z from 'zod';
import { create } from 'zustand';
import type { DrillView } from '#shared/protocol/views/drills';
import { defineSetting } from '../../state/settings';

/** The selected member's drill, or null if it is in none. */
export const useDrill = create<{ drill: DrillView | null }>(() => ({ drill: null }));

export const currentDrill = (): DrillView | null => useDrill.getState().drill;

/** The titles of the drills that have been passed at this terminal. */
export const passedDrills = defineSetting({
  key: 'passedDrills',
  version: 1,
  schema: z.array(z.string()),
  fallback: [],
});
