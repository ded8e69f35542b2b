import type { Exchange } from '#main/exchange/exchange';
import { strikeText } from '#shared/rulebook/symbols';
import type { Column } from '#shared/tables/header';
import type { Row } from '#shared/tables/row';
import { CONTRACT, symbolIn } from '#shared/tables/tradingColumns';
import { parsePrice } from '#shared/units/price';
import { formatDate } from '#shared/units/time';

/** A contract is named by its symbol, or by its terms as exchanges' files give them. */
export const CONTRACT_COLUMNS = {
  contract: { ...CONTRACT, unless: ['expiry'] },
  underlying: { names: ['TckrSymb', 'Underlying', 'Asset', 'Symbol'] },
  expiry: { names: ['Expiry', 'XpryDt', 'Expiry date'], holds: 'date' },
  strike: { names: ['Strike', 'StrkPric', 'Strike price'], holds: 'number' },
  optionType: { names: ['Option type', 'OptnTp'] },
} satisfies Record<string, Column>;

const OPTION_TYPES = { CE: ['call', 'c'], PE: ['put', 'p'], XX: ['ff', 'fut', 'future', '-'] };

/** The symbol that a row means, listed or not. Terms go before a name, which each exchange spells its own way. */
export function contractIn(
  row: Row<keyof typeof CONTRACT_COLUMNS>,
  { listing, underlyings }: Exchange,
): string {
  const name = row.has('contract') ? symbolIn(row, 'contract') : '';
  if (listing.find(name)) return name;
  if (!row.has('underlying') || !row.has('expiry')) return symbolIn(row, 'contract');
  const code = symbolIn(row, 'underlying');
  const expiry = row.day('expiry');
  const underlying = underlyings.find(code);
  const series = underlying?.series.find((each) => each.expiry === expiry);
  // A spread's row carries its near leg's terms, and must not be taken for that leg.
  const isStrategy = /(\d\d[A-Z]{3}){2}FUT$|STD$|CNV$/.test(name);
  if (!underlying || !series || isStrategy)
    return name && name !== code ? name : `${code} ${formatDate(expiry)}`;
  const hasStrike = row.has('strike') && Number(row.decimal('strike')) > 0;
  const type = hasStrike || row.has('optionType') ? row.choice('optionType', OPTION_TYPES) : 'XX';
  if (type === 'XX') return series.future.symbol;
  const strike = parsePrice(row.decimal('strike'), underlying.scale);
  const strikePart = Number.isInteger(strike) ? strikeText(strike, underlying.scale) : row.decimal('strike');
  return `${underlying.symbol}${series.label}${strikePart}${type}`;
}
