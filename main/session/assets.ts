import { join } from 'node:path';

/** A path within the shipped assets. The source and the bundles both lie two folders below the package's root. */
export const assetPath = (...names: string[]): string => join(__dirname, '../../assets', ...names);
