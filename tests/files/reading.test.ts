import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '#shared/tables/limits';
import { scratchFolder } from '../support/hosting';
import { fileSession } from './support/session';
import { workbook } from './support/workbook';

const MIBOR = [
  ['Date', 'Rate'],
  ['29 Sep 2023', 6.75],
];

/** Rewrites the unpacked size that a zip's directory declares for its first entry. */
function declaring(zip, size) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

describe('a workbook', () => {
  it('is read as its cells show: percentages, padded codes, rich text, results of formulas and merged dates', async () => {
    const { preview } = await fileSession();
    const sampleOf = async (kind, rows, merged = []) =>
      (await preview(kind, workbook([{ name: 'A', rows, merged }]), { member: 'M1' })).result.sample;

    expect(await sampleOf('mibor', [MIBOR[0], [45198, { style: 'percent', value: 0.0677 }]])).toEqual([
      ['29 Sep 2023', 'ONMIBOR', '6.7700'],
    ]);
    const name = {
      xml: 't="inlineStr"><is><r><t>Rao </t></r><r><t>&amp; Co</t></r><rPh><t>x</t></rPh></is>',
    };
    const [client] = await sampleOf('clients', [
      ['Client', 'PAN', 'Name'],
      [{ style: 'padded', value: 42 }, 'AAAPK0001K', name],
    ]);
    expect(client.slice(1, 4)).toEqual(['0042', 'AAAPK0001K', 'Rao & Co']);
    const rates = [
      ['Date', 'Pair', 'Rate'],
      ['29/9/23', 'USD', { xml: '><f>80+3</f><v>83</v>' }],
      ['', 'EUR', 88],
    ];
    expect(await sampleOf('referenceRates', rates, ['A2:A3'])).toEqual([
      ['29 Sep 2023', 'USDINR', '83.0000'],
      ['29 Sep 2023', 'EURINR', '88.0000'],
    ]);
  });

  it('does not take a formula that was never worked out for an empty cell', async () => {
    const { preview } = await fileSession();
    const rows = [
      ['Client', 'Contract', 'Net lots', 'Price'],
      ['A', 'USDINR23OCTFUT', 1, { xml: '><f>80+3</f><v/>' }],
    ];
    expect((await preview('positions', workbook([{ name: 'A', rows }]), { member: 'M1' })).message).toMatch(
      /Row 2, column "Price".*formula/,
    );
  });

  it('asks which sheet, where two fit', async () => {
    const { preview } = await fileSession();
    const file = workbook([
      { name: 'Sep', rows: MIBOR },
      { name: 'Oct', rows: [MIBOR[0], ['3 Oct 2023', 6.8]] },
    ]);
    expect(await preview('mibor', file)).toMatchObject({
      ok: false,
      field: 'sheet',
      nearest: ['Sep', 'Oct'],
    });
    expect((await preview('mibor', file, { sheet: 'Oct' })).result.sample).toEqual([
      ['3 Oct 2023', 'ONMIBOR', '6.8000'],
    ]);
  });
});

it('refuses to guess at another script in a code page, and reads it once the page is named', async () => {
  const { preview } = await fileSession();
  const file = Buffer.from('Client,PAN,Name\nK1,AAAPK0001K,\xc8\xe2\xe0\xed\n', 'latin1');
  expect((await preview('clients', file, { member: 'M1' })).message).toMatch(
    /^Row 2, column "Name".*code page/,
  );
  expect(
    (await preview('clients', file, { member: 'M1', encoding: 'windows-1251' })).result.sample[0][3],
  ).toBe('Иван');
});

it('says what is wrong with a file that is no table', async () => {
  const { preview } = await fileSession();
  const good = workbook([{ name: 'A', rows: MIBOR }]);
  for (const [file, message] of [
    ['', /empty/],
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old \.xls/],
    ['<html><table>', /web page/],
    ['%PDF-1.7', /not a text file/],
    ['[{"date": ', /not valid JSON/],
    [good.subarray(0, good.length / 2), /damaged, cut short/],
    [zipSync({ a: Buffer.from('x'), b: Buffer.from('y') }), /holds 2 files/],
  ]) {
    expect(await preview('mibor', file)).toMatchObject({
      reason: 'IMPORT_INVALID',
      message: expect.stringMatching(message),
    });
  }
});

it('refuses what is over the limit, packed or not', async () => {
  const { preview, send } = await fileSession();
  const path = join(scratchFolder(), 'large.csv');
  writeFileSync(path, '');
  truncateSync(path, MAX_FILE_BYTES + 1);
  const limit = /larger than the limit of 20 MB/;
  expect((await send({ type: 'file.import', kind: 'mibor', path })).message).toMatch(limit);

  const book = zipSync({ 'xl/workbook.xml': Buffer.from('x') }, { level: 0 });
  const zip = zipSync({ 'a.csv': Buffer.alloc(100_000, 'x') }, { level: 0 });
  expect((await preview('mibor', declaring(zip, MAX_FILE_BYTES + 1))).message).toMatch(limit);
  expect((await preview('mibor', declaring(zip, 10))).message).toMatch(/damaged/);
  expect((await preview('mibor', declaring(book, 2e8))).message).toMatch(/limit of 100 MB/);
  expect((await preview('mibor', gzipSync(Buffer.alloc(MAX_FILE_BYTES + 1), { level: 1 }))).message).toMatch(
    limit,
  );
});

it('names a path that cannot be read', async () => {
  const { send } = await fileSession();
  const folder = scratchFolder();
  const refusalOf = (path) => send({ type: 'file.import', kind: 'mibor', path });
  expect(await refusalOf(folder)).toMatchObject({
    reason: 'FILE_ERROR',
    message: `Cannot read ${folder}: it is a folder.`,
  });
  expect((await refusalOf(join(folder, 'none.csv'))).message).toMatch(/no such file/);
});

it('never meets a fault of its own in a damaged file', async () => {
  const { preview } = await fileSession();
  const files = [
    workbook([{ name: 'A', rows: MIBOR }]),
    Buffer.from('Date,"Rate"\n29/9/2023,"6.75"\n'),
    Buffer.from('[{"date":"2023-09-29","rate":6.75}]'),
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...files), damage, async (file, changes) => {
      const bytes = Buffer.from(file);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      expect((await preview('mibor', bytes)).reason).not.toBe('INTERNAL_ERROR');
    }),
    { seed: 1, numRuns: 300 },
  );
});
