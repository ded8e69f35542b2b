export const COMPLIANCE_FIGURES = {};
