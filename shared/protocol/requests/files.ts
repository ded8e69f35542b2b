export const FILE_REQUESTS = [] as const;
