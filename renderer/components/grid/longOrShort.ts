import type { CellClassRules } from 'ag-grid-community';

/** Colours net lots as a buy or a sell, rather than as a gain or a loss. */
export const LONG_OR_SHORT = {
  buy: ({ value }: { value: unknown }) => Number(value) > 0,
  sell: ({ value }: { value: unknown }) => Number(value) < 0,
} satisfies CellClassRules;
