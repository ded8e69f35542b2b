import { describe, expect, it } from 'vitest';
import { IMPORTS } from '#shared/tables/importKinds';
import { parseDate } from '#shared/units/time';
import { FORMS, text } from './support/forms';
import { fileSession } from './support/session';

const table = (...lines) => lines.map((line) => line.split('|'));

/** For each importer: a clean file, and its rows as they must be understood. */
const SAMPLES = {
  referenceRates: [
    table('Date|Currency pair|Rate', '2023-09-01|INR / 1 USD|82.6543', '2023-09-29|INR / 1 GBP|101.125'),
    table('1 Sep 2023|USDINR|82.6543', '29 Sep 2023|GBPINR|101.1250'),
  ],
  mibor: [
    table('Date|Tenor|Rate', '2023-09-01|3D|6.7', '2023-09-04|O/N|6.75'),
    table('1 Sep 2023|ONMIBOR|6.7000', '4 Sep 2023|ONMIBOR|6.7500'),
  ],
  goldPrices: [
    table('Date|Open|Close', '2023-10-02|1840|1830.25', '2023-09-29|1866.5|1848'),
    table('2 Oct 2023|GOLD|1830.25', '29 Sep 2023|GOLD|1848.00'),
  ],
  bhavcopy: [
    table(
      'TckrSymb|XpryDt|StrkPric|OptnTp|SttlmPric|OpnIntrst',
      'USDINR|2023-10-27|||83.125|1234567',
      'USDINR|2023-10-27|83.25|PE|0.3575|1000',
    ),
    table('USDINR23OCTFUT|83.1250|1234567', 'USDINR23OCT83.25PE|0.3575|1000'),
  ],
  holidays: [
    table('Holiday|Date', 'Founders’ day, observed|2023-11-02', 'Dussehra|2023-10-24'),
    table('2 Nov 2023|Founders’ day, observed|Both|New', '24 Oct 2023|Dussehra|Both|Already closed'),
  ],
  clients: [
    table(
      'Client|PAN|Name|Client type|Debarred',
      'K1|aaapk0001k|José D’Conceição|inst|Y',
      'K2|AAAPK0002K|Rao, Sons||',
    ),
    table(
      'M1|K1|AAAPK0001K|José D’Conceição|INST|resident|Yes',
      'M1|K2|AAAPK0002K|Rao, Sons|CLIENT|resident|No',
    ),
  ],
  users: [
    table('User|Name|Role', 'U1|Zoë|Trader', 'U2||Member admin'),
    table('M1|U1|Zoë|Dealer|', 'M1|U2||Member admin|'),
  ],
  orders: [
    table(
      'Client|Contract|Side|Lots|Price',
      'A|USDINR23OCTFUT|B|1500|83.125',
      'B|usdinr23oct23novfut|Sell|2|-0.05',
    ),
    table('A|USDINR23OCTFUT|buy|1500|83.125|limit||day|', 'B|USDINR23OCT23NOVFUT|sell|2|-0.05|limit||day|'),
  ],
  positions: [
    table(
      'Client|Contract|Net lots|Average price',
      'A|USDINR23OCTFUT|-125000|83.125',
      'B|GOLD23OCTFUT|2|1850.25',
    ),
    table('M1|A|USDINR23OCTFUT|-125000|83.125', 'M1|B|GOLD23OCTFUT|2|1850.25'),
  ],
  watchLists: [
    table('List|Contract', 'Café|USDINR23OCTFUT', 'Café|GOLD23OCTFUT'),
    table('Café|USDINR23OCTFUT', 'Café|GOLD23OCTFUT'),
  ],
};

describe.each(Object.keys(IMPORTS))('%s', (kind) => {
  const [clean, understood] = SAMPLES[kind];

  it('is recognised and read alike in every form that people save', async () => {
    const { preview } = await fileSession();
    for (const [name, form] of Object.entries({ clean: text, ...FORMS })) {
      const reply = await preview(undefined, form(clean), { member: 'M1' });
      expect(reply.result ?? reply, name).toMatchObject({ kind, rows: 2, sample: understood });
    }
  });

  it('has a template that imports as it stands', async () => {
    const { imports, preview } = await fileSession();
    const rows = IMPORTS[kind].template({ today: parseDate('2023-10-03'), client: 'A' });
    expect((await preview(undefined, text(rows), { member: 'M1' })).result.kind).toBe(kind);
    expect((await imports(kind, text(rows), { member: 'M1' })).rows).toBe(rows.length - 1);
  });

  it('changes nothing in a preview, or when a later row is bad', async () => {
    const { preview, tryImport, hash } = await fileSession();
    const before = await hash();
    await preview(kind, text(clean), { member: 'M1' });
    const reply = await tryImport(kind, text([...clean, [...clean[1], 'surplus']]), { member: 'M1' });
    expect(reply).toMatchObject({
      ok: false,
      reason: 'IMPORT_INVALID',
      message: expect.stringMatching(/^Row 4/),
    });
    expect(await hash()).toBe(before);
  });
});
