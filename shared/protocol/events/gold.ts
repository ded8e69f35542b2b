export const GOLD_EVENTS = [] as const;
