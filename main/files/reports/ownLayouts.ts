import type { ResultOf } from '#shared/protocol/requests';
import type { OutputCell, OutputRow } from '#shared/tables/write';
import { formatPrice } from '#shared/units/price';
import type { SettledDay, TradingDay } from './source';
import { instrumentType, optionCode } from './udiff';

/** Each heading with the field, or the function, that fills its column. */
type Columns<Line> = Record<string, CellField<Line> | ((line: Line) => OutputCell)>;
type CellField<Line> = { [Key in keyof Line]: Line[Key] extends OutputCell ? Key : never }[keyof Line];

function* tableOf<Line>(date: string, lines: Iterable<Line>, columns: Columns<Line>): Iterable<OutputRow> {
  const sources = Object.values(columns);
  yield ['Date', ...Object.keys(columns)];
  for (const line of lines) {
    const cells = sources.map((source) =>
      typeof source === 'function' ? source(line) : (line[source] as OutputCell),
    );
    yield [date, ...cells];
  }
}

export const contractMasterRows = (day: TradingDay): Iterable<OutputRow> =>
  tableOf(day.date, day.contracts(), {
    Contract: 'contract',
    Venue: ({ series }) => series.venue,
    Instrument: instrumentType,
    Kind: 'kind',
    Underlying: ({ series }) => series.underlying,
    Expiry: ({ series }) => series.expiry,
    Cycle: ({ series }) => (series.weekly ? 'weekly' : 'monthly'),
    Strike: 'strike',
    'Option type': optionCode,
    Tick: ({ series }) => formatPrice(1, series.scale),
    Multiplier: ({ series }) => series.multiplier,
    Currency: ({ series }) => series.quoteCurrency,
    'Base price': 'basePrice',
    'Lower band': 'lowerBand',
    'Upper band': 'upperBand',
  });

export const orderLogRows = (day: TradingDay): Iterable<OutputRow> =>
  tableOf(day.date, day.orders(), {
    Member: 'member',
    User: 'user',
    'Order ID': 'orderId',
    Reference: 'ref',
    Client: 'client',
    'Client type': 'clientType',
    'CP code': 'cpCode',
    Contract: 'contract',
    Side: 'side',
    'Order type': 'orderType',
    Retention: 'retention',
    Lots: 'lots',
    'Revealed lots': 'revealedLots',
    Price: 'price',
    Trigger: 'trigger',
    'Filled lots': 'filledLots',
    'Average price': 'averagePrice',
    Status: 'status',
    'Cancel reason': 'cancelReason',
    Entered: 'enteredAt',
    Updated: 'updatedAt',
  });

export const participantCodeRows = (date: string, codes: ResultOf<'query.cpCodes'>): Iterable<OutputRow> =>
  tableOf(date, codes, { 'CP code': 'cpCode', Name: 'name', 'Clearing member': 'clearingMember' });

export function referenceRateRows(day: SettledDay): Iterable<OutputRow> {
  const pairs = new Set(
    day.record.series.filter(({ family }) => family === 'currency').map(({ underlying }) => underlying),
  );
  const rates = day.record.fixings.filter(({ underlying }) => pairs.has(underlying));
  return tableOf(day.date, rates, { 'Currency pair': 'underlying', Rate: 'price' });
}

export const obligationRows = (day: SettledDay): Iterable<OutputRow> =>
  tableOf(day.date, day.own(day.record.obligations), {
    Member: 'member',
    Client: 'client',
    Contract: 'contract',
    Kind: 'kind',
    Amount: 'amount',
    Currency: 'currency',
    Due: 'due',
    Working: 'working',
  });

export const marginRows = (day: SettledDay): Iterable<OutputRow> =>
  tableOf(day.date, day.own(day.record.margins), {
    Member: 'member',
    Client: 'client',
    Currency: 'currency',
    Initial: 'initial',
    Spread: 'spread',
    'Extreme loss': 'extremeLoss',
    Premium: 'premium',
    Losses: 'losses',
    Additional: 'additional',
    Concentration: 'concentration',
    Delivery: 'delivery',
    Total: 'total',
  });

export const chargeRows = (day: SettledDay): Iterable<OutputRow> =>
  tableOf(day.date, day.own(day.record.charges), {
    Member: 'member',
    Client: 'client',
    Category: 'category',
    Turnover: 'turnover',
    Amount: 'amount',
    Due: 'due',
    Working: 'working',
  });
