import { describe, expect, it } from 'vitest';
import { attempt } from '#shared/protocol/refusal';
import { readPastedOrders } from '#shared/tables/orders';
import { tableFromText } from '#shared/tables/table';

const columns = {
  name: { names: ['Name', 'Client name'], required: true },
  lots: { names: ['Lots'], required: true, holds: 'number' },
  price: { names: ['Price'], holds: 'number' },
};

function read(text) {
  const result = attempt(() =>
    Array.from(tableFromText(text, { columns }).rows(), (row) => [
      row.text('name'),
      row.integer('lots'),
      row.has('price') ? row.decimal('price') : null,
    ]),
  );
  return result.message ?? result;
}

describe('a table', () => {
  it.each([
    'Name,Lots,Price\n"Rao, Sons",1500,87.125',
    'Positions\r\rPRICE (Rs)|lots |client_name\r87.125|1,500|Rao, Sons\r',
    'Name,Lots,Price\n,lots,Rs\n"\x1B[32mRao, Sons\x1B[0m",1500,87.125',
    'sep=;\nName;Lots;Price\nRao, Sons;1.500,0;87,125\n;;\nTotal;;',
    'Name, Lots, Price\n  "Rao, Sons", "1,500", 87.125\nName, Lots, Price\nSource: back office',
    '```\n| Name | Lots | Price |\n|---|---|---|\n| Rao,\u00A0Sons | 1500.0 | 87.125 |\n```',
  ])('reads %j', (text) => expect(read(text)).toEqual([['Rao, Sons', 1500, '87.125']]));

  it('keeps a client who is called Total', () => {
    expect(read('Name,Lots\nTotal,5')).toEqual([['Total', 5, null]]);
  });

  it.each([
    ['', /empty/],
    ['Name,Lots\n', /no rows/],
    ['a,b\n1,2', /No header row.*"Name", "Lots"/],
    ['Title\nName,Price\nA,1', /^Row 2: the header has no column "Lots"/],
    ['Name,Lots,lots\nA,1,2', /columns 2 and 3 could each be "Lots"/],
    ['Name,Lots\n\nA,1.5', /^Row 3, column "Lots": "1.5" is not a whole number/],
    ['Name,Lots\n#DIV/0!,1', /^Row 2, column "Name": "#DIV\/0!" is a spreadsheet's error/],
    ['Name,Lots\nA', /^Row 2, column "Lots": it is empty/],
    ['Name,Lots\nA,1.000', /could be 1 or 1000/],
    ['Name;Lots;Price\nA;1;1,850', /could be 1850 or 1.85/],
    ['Name\tLots\tPrice\nA\t1\t83,25\nB\t1\t83.25\nC\t1\t1,850', /^Row 4.*could be 1850 or 1.85/],
    ['Name,Lots,Price\nA,1,500,83.25', /^Row 2: it has 4 cells for 3 columns/],
    ['Name,Lots,Price\nA,1,500,', /^Row 2, column "Lots": 1,500 may be one number or two/],
    ['Name,Lots\nA,1\n"B,2\nC,3', /^Row 3: a quotation mark opens a cell and is never closed/],
  ])('refuses %j', (text, message) => expect(read(text)).toMatch(message));

  it('reads quoted line breaks across the batches of a long text', () => {
    const rows = Array.from({ length: 12_000 }, (_, i) => `"a\nb ""${i}""",${i}`);
    expect(read(['Name,Lots', ...rows].join('\r\n'))).toEqual(rows.map((_, i) => [`a b "${i}"`, i, null]));
  });
});

describe('pasted orders', () => {
  it('need no header', () => {
    expect(
      readPastedOrders('A\tusdinr23octfut\tB\t1,000\t83.2500\n\tGOLD23OCTFUT\tSell\t2\tMKT\n'),
    ).toMatchObject([
      {
        client: 'A',
        contract: 'USDINR23OCTFUT',
        side: 'buy',
        lots: '1000',
        price: '83.25',
        orderType: 'limit',
      },
      { client: '', contract: 'GOLD23OCTFUT', side: 'sell', lots: '2', price: '', orderType: 'market' },
    ]);
  });

  it('keep an unreadable cell as typed, and never become market orders for want of a price', () => {
    expect(readPastedOrders('Qty,Symbol,B/S,Price,Trigger\n1.5,X,hold,,0')).toMatchObject([
      { lots: '1.5', side: 'hold', price: '', trigger: '', orderType: 'limit' },
    ]);
  });
});
