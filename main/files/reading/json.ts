import { unreadable, type Cell, type Sheet } from '#shared/tables/sheet';

const MAX_FIELDS = 64;
const MAX_RECORDS = 200_000;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/** Without the code fence or the opening comment that it may have been copied with. */
const bare = (text: string): string =>
  text
    .replace(/^\s*(```|\/\/).*/, '')
    .trimEnd()
    .replace(/```$/, '');

export const isJson = (text: string): boolean => /^\s*(\[\s*[{\]]|\{\s*["}])/.test(bare(text));

function parse(text: string): unknown {
  try {
    return JSON.parse(bare(text));
  } catch (error) {
    throw unreadable(`The file is not valid JSON: ${(error as Error).message.slice(0, 100)}.`);
  }
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number' || typeof value === 'string') return value;
  return value === null || value === undefined ? '' : JSON.stringify(value);
}

/** A list of records, alone or as the one list inside an object, as FBIL's site gives its benchmarks. */
export function sheetFromJson(text: string): Sheet {
  const value = parse(text);
  const lists = [value, ...(isObject(value) && !Array.isArray(value) ? Object.values(value) : [])].filter(
    Array.isArray,
  );
  const records: unknown[] = lists[0] ?? [];
  if (lists.length !== 1 || !records.every(isObject))
    throw unreadable('The JSON must hold one list of records.');
  if (records.length > MAX_RECORDS) throw unreadable('The JSON has more records than the limit of 2,00,000.');
  const names = new Set<string>();
  for (const record of records) for (const name in record) names.add(name);
  if (names.size > MAX_FIELDS) throw unreadable(`The records have more than ${MAX_FIELDS} different fields.`);
  const header = [...names];
  return {
    rows: [header, ...records.map((record) => header.map((name) => cellOf(record[name])))],
    ofRecords: true,
  };
}
