export const IMPORT_REQUESTS = [] as const;
