/** The last part of a path from any operating system. */
export const fileName = (path: string): string => path.split(/[\\/]/).at(-1) ?? path;
