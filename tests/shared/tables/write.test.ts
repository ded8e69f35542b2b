import fc from 'fast-check';
import { expect, it } from 'vitest';
import { rowBatches } from '#shared/tables/split';
import { toCsv, toCsvFile, toTsv, unguardFormula } from '#shared/tables/write';

it.each(['=1+1', '+A1', '-A1', '@SUM(A1)', ' =1', '-1+1', '＝1'])('keeps %s as text', (text) => {
  expect(toCsv([[text]])).toBe(`'${text}\r\n`);
  expect(toTsv([[text]])).toBe(`'${text}`);
});

it('leaves signed numbers as numbers', () => {
  expect(toTsv([[-5, '-0.0025', '+0.25%', '-1,25,000.50', -1e-7]])).toBe(
    '-5\t-0.0025\t+0.25%\t-1,25,000.50\t-1e-7',
  );
});

it('quotes separators, quotation marks and line breaks, and writes nothing for null', () => {
  expect(toCsv([['a,b', 'say "x"', 'a\nb', 'a;=1', null, 0]])).toBe('"a,b","say ""x""","a\nb","a;=1",,0\r\n');
});

it('marks a file as UTF-8 only when it needs it', () => {
  expect(toCsvFile([['Rao']])).toBe('Rao\r\n');
  expect(toCsvFile([['राव']])).toBe('\uFEFFराव\r\n');
});

it('reads back any text that it wrote', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab1 ,;"\n\t=-é') });
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
      const read = [...rowBatches(toCsv(rows), ',')].flat().slice(0, -1);
      expect(read.map((row) => row.map(unguardFormula))).toEqual(rows);
    }),
    { seed: 1 },
  );
});
