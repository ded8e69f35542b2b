export const GOLD_REQUESTS = [] as const;
