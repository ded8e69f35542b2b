const ODD_TEXT = [
  ...[
    '',
    ' ',
    '0',
    '-0',
    '-1',
    '0.0000000001',
    '9999999999',
    '9999999999.99999999999999999999',
    '999999999999999999',
  ],
  ...[
    '1e9',
    '0x10',
    'nan',
    '.',
    '1.',
    '1,00,000',
    '83,25',
    '८३.२५',
    '(5)',
    '5%',
    '"',
    "'",
    '\\',
    '\n',
    '\t',
    '\0',
    '\ud800',
    '😀',
  ],
  ...[
    '__proto__',
    'constructor',
    'toString',
    '(market)',
    '(clearing house)',
    '=1+1',
    '<b>',
    '*a',
    '&a',
    '{',
    '[',
    ': ',
    '- ',
    'null',
  ],
  ...[
    '2000-01-01',
    '2099-12-31',
    '2023-02-30',
    '0001-01-01',
    '9999-12-31',
    '00:00:00',
    '23:59:59',
    '24:00',
    '2099-12-31T23:59:59',
  ],
];
const ODD_NUMBERS = [0, -1, 0.5, 1e-9, 100, 101, 1e6, 2 ** 31, 2 ** 53 - 1, 1e308, -1e308];
const ODD_SHAPES = [null, undefined, true, [], {}, [[]], [null]];

export const pick = (random, items) => items[random.integer(0, items.length - 1)];

/** Cuts, repeats, swaps or replaces a few pieces of a text. */
export function mutateText(random, original) {
  let text = original;
  for (let edits = random.integer(1, 3); edits > 0; edits--) {
    const words = [...text.matchAll(/[\w.:-]+/g)];
    const word = random.chance(0.7) ? pick(random, words) : undefined;
    const from = word?.index ?? random.integer(0, text.length);
    const piece = word?.[0] ?? text.slice(from, from + random.integer(0, 12));
    const replacement = pick(random, [
      () => '',
      () => pick(random, ODD_TEXT),
      () => pick(random, ODD_TEXT),
      () => String(pick(random, ODD_NUMBERS)),
      () => piece + pick(random, ODD_TEXT),
      () => piece.slice(0, 20).repeat(pick(random, [2, 2, 50, 5000])),
      () => piece.replace(/\d/g, () => String(random.integer(0, 9))),
      () => pick(random, words)?.[0] ?? '',
    ])();
    text = text.slice(0, from) + replacement + text.slice(from + piece.length);
  }
  return text;
}

/** Changes one value somewhere in plain data, mostly to another of its type so that it passes the form check. */
export function mutateValue(random, value) {
  if (typeof value === 'object' && value !== null && random.chance(0.95)) {
    const key = pick(
      random,
      Object.keys(value).filter((each) => each !== 'type'),
    );
    if (key === undefined) return value;
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, {
      [key]: mutateValue(random, value[key]),
    });
  }
  if (random.chance(0.1)) return pick(random, [...ODD_SHAPES, ...ODD_NUMBERS, ...ODD_TEXT]);
  if (typeof value === 'number') return pick(random, ODD_NUMBERS);
  if (typeof value !== 'string') return pick(random, ODD_SHAPES);
  const isDecimal = /^-?[\d.]+$/.test(value);
  return random.chance(0.6)
    ? pick(random, isDecimal ? ODD_TEXT.slice(2, 9) : ODD_TEXT)
    : mutateText(random, value);
}

export function mutateBytes(random, original) {
  const bytes = Buffer.from(original);
  for (let edits = random.integer(1, 4); edits > 0; edits--)
    bytes[random.integer(0, bytes.length - 1)] = random.integer(0, 255);
  return random.chance(0.2) ? bytes.subarray(0, random.integer(0, bytes.length)) : bytes;
}
