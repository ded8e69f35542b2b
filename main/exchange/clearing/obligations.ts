import type { ObligationView } from '#shared/protocol/views/clearing';
import { CYCLES } from '#shared/rulebook/series';
import { displayMoney, groupDigits, moneyText, NO_MONEY, roundMoney, type Money } from '#shared/units/money';
import { formatAverage, priceDecimal } from '#shared/units/price';
import { formatDate, type Day } from '#shared/units/time';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { CLEARING_HOUSE, CROWD } from '../membership/members';
import { PositionFigures, type Position } from '../membership/position';
import type { SettlementPrices } from './prices';
import { exactPrice, settlementText } from './settlementPrice';

type Kind = ObligationView['kind'];

/** Money that a position gives rise to. */
export interface Obligation {
  readonly party: Account | typeof CROWD | typeof CLEARING_HOUSE;
  readonly contract: Contract;
  readonly kind: Kind;
  /** Positive is received. */
  readonly amount: Money;
  readonly due: Day;
  readonly working: string;
}

/** Who has a position in one contract, or closed one today. */
export interface Holders {
  readonly real: Position[];
  readonly simulated: Position[];
}

/** Only the contracts that a real client is in: in the rest the crowd owes only itself. */
export function holdersByContract({ members }: Exchange, prices: SettlementPrices): Map<Contract, Holders> {
  const holders = new Map<Contract, Holders>();
  const isActive = (position: Position): boolean =>
    position.netLots !== 0 || position.openingLots !== 0 || position.tradedToday;
  for (const account of members.accounts) {
    if (account.simulated) continue;
    for (const position of account.tradedPositions()) {
      if (!isActive(position) || !prices.series.has(position.contract.series)) continue;
      const listed = holders.get(position.contract);
      if (listed) listed.real.push(position);
      else holders.set(position.contract, { real: [position], simulated: [] });
    }
  }
  const symbolOrder = [...holders].sort(([a], [b]) => (a.symbol < b.symbol ? -1 : 1));
  for (const account of members.crowd.accounts.values()) {
    for (const position of account.positions.values())
      holders.get(position.contract)?.simulated.push(position);
  }
  return new Map(symbolOrder);
}

const NETTED_FIELDS = [
  'netLots',
  'openingLots',
  'carriedTicks',
  'boughtLots',
  'boughtTicks',
  'soldLots',
  'soldTicks',
] as const;

function netted(contract: Contract, positions: readonly Position[]): PositionFigures {
  const total = new PositionFigures(contract);
  for (const position of positions) for (const field of NETTED_FIELDS) total[field] += position[field];
  return total;
}

/** A position's result since the last settlement in price × lots, with its open lots valued at `price`. */
export const dayResult = (position: PositionFigures, price: Money): Money =>
  price
    .times(position.netLots)
    .plus(priceDecimal(position.dayProfitTicks(0), position.contract.underlying.scale));

interface Result {
  /** In price × lots. */
  readonly points: Money;
  /** The same as a sum that can be checked by hand. */
  readonly sum: () => string;
}

function resultOf(
  kind: Kind,
  position: PositionFigures,
  price: Money,
  priceText: string,
): Result | undefined {
  const { netLots, openingLots, carriedTicks, boughtLots, boughtTicks, soldLots, soldTicks } = position;
  const { scale } = position.contract.underlying;
  const count = (lots: number, how: string): string => `${groupDigits(String(lots))} ${how} ×`;

  if (kind === 'exercise') {
    if (netLots === 0 || price.isZero()) return undefined;
    const sum = () => `${count(netLots, netLots > 0 ? 'exercised' : 'assigned')} ${priceText} in the money`;
    return { points: price.times(netLots), sum };
  }
  /** Lots are negative where they were sold. */
  const term = (lots: number, how: string, ticks: number): string[] => {
    if (lots === 0) return [];
    const average = formatAverage(Math.abs(ticks), Math.abs(lots), scale);
    if (kind === 'premium') return [`${count(Math.abs(lots), how)} ${lots > 0 ? '-' : ''}${average}`];
    const [to, from] = lots > 0 ? [priceText, average] : [average, priceText];
    return [`${count(Math.abs(lots), how)} (${to} − ${from})`];
  };
  const traded = () => [...term(boughtLots, 'bought', boughtTicks), ...term(-soldLots, 'sold', soldTicks)];
  if (kind === 'premium') {
    if (!position.tradedToday) return undefined;
    return { points: priceDecimal(soldTicks - boughtTicks, scale), sum: () => traded().join(' + ') };
  }
  const carried = () => term(openingLots, `carried ${openingLots > 0 ? 'long' : 'short'}`, carriedTicks);
  return { points: dayResult(position, price), sum: () => [...carried(), ...traded()].join(' + ') };
}

function workingOf({ underlying }: Contract, { points, sum }: Result, rate: Money): string {
  const { multiplier, quoteCurrency } = underlying.spec;
  const value = points.times(multiplier);
  const quoted = `${sum()} = ${points.toFixed()}; × ${groupDigits(String(multiplier))} a lot = ${displayMoney(value, quoteCurrency)}`;
  if (underlying.family !== 'cross') return `${quoted}.`;
  return `${quoted}; × ${rate.toFixed()} = ${displayMoney(value.times(rate), 'INR')}.`;
}

/** One contract's obligations. Each is rounded once, and those of each kind add up to zero. */
export function obligationsIn(
  exchange: Exchange,
  prices: SettlementPrices,
  contract: Contract,
  holders: Holders,
): Obligation[] {
  const { underlying, series } = contract;
  const { isFinal, rate } = expectDefined(prices.series.get(series), `the settlement of ${contract.symbol}`);
  const price = exactPrice(contract, prices.of(contract).price);
  const priceText = settlementText(contract, prices.of(contract).price);
  const pointValue = rate.times(underlying.spec.multiplier);
  const crowd = netted(contract, holders.simulated);
  const kinds: Kind[] =
    contract.kind === 'future'
      ? [isFinal ? 'final' : 'markToMarket']
      : isFinal
        ? ['premium', 'exercise']
        : ['premium'];

  const obligations: Obligation[] = [];
  for (const kind of kinds) {
    const lagDays = kind === 'final' || kind === 'exercise' ? CYCLES[underlying.family].finalLagDays : 1;
    const due = underlying.venue.calendar.addBusinessDays(exchange.clock.today, lagDays);
    let total = NO_MONEY;
    const add = (party: Obligation['party'], amount: Money, working: string): void => {
      obligations.push({ party, contract, kind, amount, due, working });
      total = total.plus(amount);
    };
    for (const position of holders.real) {
      const result = resultOf(kind, position, price, priceText);
      if (result)
        add(position.account, roundMoney(result.points.times(pointValue)), workingOf(contract, result, rate));
    }
    const crowdAmount = roundMoney(
      resultOf(kind, crowd, price, priceText)?.points.times(pointValue) ?? NO_MONEY,
    );
    if (!crowdAmount.isZero()) add(CROWD, crowdAmount, 'The net of all simulated participants.');
    if (!total.isZero()) add(CLEARING_HOUSE, total.neg(), 'What rounding each obligation leaves over.');
  }
  return obligations;
}

export const obligationView = ({
  party,
  contract,
  kind,
  amount,
  due,
  working,
}: Obligation): ObligationView => ({
  member: typeof party === 'string' ? party : party.member.code,
  client: typeof party === 'string' ? '' : party.code,
  contract: contract.symbol,
  kind,
  amount: moneyText(amount),
  currency: contract.underlying.venue.currency,
  due: formatDate(due),
  working,
});
