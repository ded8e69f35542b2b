export const GOLD_FIGURES = {};
