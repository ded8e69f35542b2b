export const DRILL_REQUESTS = [] as const;
