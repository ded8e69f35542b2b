export const COMPLIANCE_EVENTS = [] as const;
