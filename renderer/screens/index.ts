import type { Screen } from '../shell/screen';

// These imports go above all others in their file, so main.tsx, whose first must be noEval, cannot hold them.
export const SCREENS = Object.values(
  import.meta.glob<Screen>('./*/screen.{ts,tsx}', { eager: true, import: 'default' }),
);
