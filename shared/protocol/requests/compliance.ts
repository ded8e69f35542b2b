export const COMPLIANCE_REQUESTS = [] as const;
