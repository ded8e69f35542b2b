import * as z from 'zod';
import { defineSetting } from './settings';

/** A canvas cannot read CSS variables: read them again when `useSetting(theme)` changes. */
export const theme = defineSetting<'dark' | 'light'>({
  key: 'theme',
  version: 1,
  schema: z.enum(['dark', 'light']),
  fallback: 'dark',
});
