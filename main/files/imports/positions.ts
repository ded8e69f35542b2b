import { checkPosition } from '#main/exchange/imports/positions';
import { IMPORTED, type Imported } from '#shared/protocol/requests/imports';
import type { Column } from '#shared/tables/header';
import type { Row } from '#shared/tables/row';
import { unreadable } from '#shared/tables/sheet';
import { CLIENT, MEMBER, SIDE, SIDES } from '#shared/tables/tradingColumns';
import { counted } from '#shared/units/counts';
import { CONTRACT_COLUMNS, contractIn } from './contracts';
import { checkForm, checkRow, defineImporter, memberIn, readRecords, SAMPLE_ROWS, someOf } from './importer';

const columns = {
  member: { names: [...MEMBER.names, 'BrkrOrCtdnPtcptId'] },
  client: { ...CLIENT, required: true },
  ...CONTRACT_COLUMNS,
  netLots: {
    names: [
      'Net lots',
      'Net quantity',
      'Net qty',
      'Net position',
      'Net',
      'Position',
      'Lots',
      'Quantity',
      'Qty',
    ],
    required: true,
    unless: ['longLots', 'shortLots'],
    holds: 'number',
  },
  side: SIDE,
  longLots: { names: ['Long lots', 'PstExrcAssgndLngQty', 'Long'], holds: 'number' },
  shortLots: { names: ['Short lots', 'PstExrcAssgndShrtQty', 'Short'], holds: 'number' },
  price: { names: ['Average price', 'Avg price', 'Average', 'Price', 'Rate', 'SttlmPric'], holds: 'number' },
} satisfies Record<string, Column>;

function netLotsIn(row: Row<keyof typeof columns>): number {
  if (!row.has('netLots') && (row.has('longLots') || row.has('shortLots'))) {
    const size = (key: 'longLots' | 'shortLots'): number => (row.has(key) ? Math.abs(row.integer(key)) : 0);
    return size('longLots') - size('shortLots');
  }
  const lots = row.integer('netLots');
  if (!row.has('side')) return lots;
  if (row.choice('side', SIDES) === 'sell') return -Math.abs(lots);
  if (lots < 0) throw row.fault('netLots', `${lots} is short, but the side says long`);
  return lots;
}

export const POSITIONS = defineImporter({
  layout: { columns },
  async read(table, context) {
    const { exchange } = context;
    const expired: string[] = [];
    let flat = 0;
    const nameOf = ({ member, client, contract }: Imported<'position'>): string =>
      `${contract} for ${client} of ${member}`;
    const positions = await readRecords(table, 'contract', nameOf, (row) => {
      const netLots = netLotsIn(row);
      if (netLots === 0) return void flat++;
      const contract = contractIn(row, exchange);
      // An expiry day's position file still shows what was settled that night.
      if (row.has('expiry') && row.day('expiry') < exchange.clock.today) return void expired.push(contract);
      const averagePrice =
        row.has('price') && row.decimal('price') !== '0' ? row.decimal('price') : undefined;
      const entry = {
        member: memberIn(row, context),
        client: row.code('client'),
        contract,
        netLots,
        averagePrice,
      };
      const position = checkForm(row, 'price', IMPORTED.position, entry);
      checkRow(row, 'contract', () => checkPosition(exchange, position));
      return position;
    });
    if (positions.length === 0)
      throw unreadable('There is no open position in it: every row is flat or has expired.');
    return {
      rows: positions.length + flat + expired.length,
      columns: ['Member', 'Client', 'Contract', 'Net lots', 'Average price'],
      sample: positions
        .slice(0, SAMPLE_ROWS)
        .map(({ member, client, contract, netLots, averagePrice }) => [
          member,
          client,
          contract,
          String(netLots),
          averagePrice ?? '',
        ]),
      effects: [
        `Opens ${counted(positions.length, 'position')}, carried at today's base prices. Margin applies at once.`,
      ],
      warnings: [
        ...(flat > 0 ? [`Left out: ${counted(flat, 'row')} with no open lots.`] : []),
        ...(expired.length > 0 ? [`Left out, as expired: ${someOf(expired)}.`] : []),
      ],
      request: { type: 'import.positions', positions },
    };
  },
});
