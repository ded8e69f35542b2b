export const DRILL_EVENTS = [] as const;
