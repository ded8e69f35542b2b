import { Refusal } from '#shared/protocol/refusal';
import type { Imported } from '#shared/protocol/requests/imports';
import { Money } from '#shared/units/money';
import { priceDecimal } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import { BUY, SELL } from '../matching/order';
import { checkNotExpired } from '../orders/checks';
import { checkClosingPrice } from './prices';
import { balanceCrowd } from './restart';

export function checkPosition(
  exchange: Exchange,
  { member, client, contract: symbol, netLots, averagePrice }: Imported<'position'>,
): void {
  const account = exchange.members.requireAccount(member, client);
  const contract = exchange.listing.require(symbol);
  checkNotExpired(contract);
  if (contract.isStrategy()) {
    throw new Refusal(
      'INVALID_COMMAND',
      `A position is held in the legs of ${symbol}. Give each its own row.`,
      'contract',
    );
  }
  if (netLots === 0) throw new Refusal('LOTS_INVALID', 'A position must have at least one lot.', 'netLots');
  if (account.positions.get(contract)?.hasTraded) {
    throw new Refusal(
      'ALREADY_EXISTS',
      `Client ${client} already holds or has traded ${symbol}.`,
      'contract',
    );
  }
  if (averagePrice !== undefined) checkClosingPrice(exchange, symbol, contract, Number(averagePrice));
}

/** Each stands as if settled yesterday at today's base price: its average price is only its history. */
export function openPositions(exchange: Exchange, positions: readonly Imported<'position'>[]): void {
  const openInterestBefore = new Map<Contract, number>();
  for (const { member, client, contract: symbol, netLots, averagePrice } of positions) {
    const contract = exchange.listing.require(symbol);
    if (!openInterestBefore.has(contract)) openInterestBefore.set(contract, contract.openInterest);
    const tick = priceDecimal(1, contract.underlying.scale);
    const cost = averagePrice === undefined ? contract.base : new Money(averagePrice).div(tick).toNumber();
    const position = exchange.members.requireAccount(member, client).position(contract);
    position.fill(netLots > 0 ? BUY : SELL, Math.abs(netLots), cost).carryForward(contract.base);
  }
  for (const [contract, before] of openInterestBefore) {
    balanceCrowd(exchange, contract, before);
    contract.previousOpenInterest += contract.openInterest - before;
    contract.touch();
  }
}
