export const HOSTING_REQUESTS = [] as const;
