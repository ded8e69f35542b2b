import { Refusal } from '#shared/protocol/refusal';
import type { Handlers, RequestOf } from '#shared/protocol/requests';
import type { DEFAULT_REQUESTS } from '#shared/protocol/requests/gold';
import { ALTERNATIVE_NAMES } from '#shared/rulebook/goldDelivery';
import { displayLots } from '#shared/units/money';
import type { Ticks } from '#shared/units/price';
import { displayInstant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { Order, sideOf } from '../matching/order';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';
import { checkClient, checkTrading, readPrice } from '../orders/checks';
import { checkRisk } from '../risk/preTrade';
import {
  closeParcels,
  liquidate,
  oppositeLots,
  parcelsOf,
  realiseCollateral,
  tearUpProRata,
} from './closeOut';
import type { Parcel } from './closeOut';
import { goldOf } from './delivery';
import { checkWholeLots, nearestLots, readPercent } from './goldChecks';

type Lot = Parcel & { lower: Ticks; upper: Ticks };

function requireDefaulter({ members, gold, rules }: Exchange, code: string): Member {
  const member = members.require(code);
  if (gold.shortfalls.isInDefault(member)) return member;
  const shortfall = gold.shortfalls.view(member);
  const state =
    shortfall && Number(shortfall.amount) > 0 ? `has missed ${shortfall.days} in a row` : 'owes nothing';
  const message = `Default handling starts after more than ${rules.gold.shortfall.graceDays} missed pay-ins. Member ${code} ${state}.`;
  throw new Refusal('OUT_OF_TIME', message, 'member');
}

/** An auction bid opens a position, so it meets the same limits and margin check as an IOC order. */
function readBid(
  exchange: Exchange,
  account: Account,
  lot: Lot,
  { lots, price: text }: RequestOf<'default.offer'>,
): Ticks {
  const { contract, lower, upper } = lot;
  if (text === undefined) throw new Refusal('INVALID_COMMAND', 'A bid in an auction needs a price.', 'price');
  const price = readPrice(contract, text, 'price');
  if (price < lower || price > upper) {
    const nearest = contract.priceText(price < lower ? lower : upper);
    const message = `The auction takes bids from ${contract.priceText(lower)} to ${contract.priceText(upper)}. Nearest: ${nearest}.`;
    throw new Refusal('PRICE_OUTSIDE_BAND', message, 'price', [nearest]);
  }
  const order = Object.assign(new Order('', account, contract, lot.side, lots), { price, hasPrice: true });
  order.retention = 'ioc';
  checkRisk(exchange, [order]);
  return price;
}

function readTearUpOffer(
  exchange: Exchange,
  account: Account,
  lot: Lot,
  { lots, price }: RequestOf<'default.offer'>,
): Ticks {
  if (price !== undefined)
    throw new Refusal(
      'INVALID_COMMAND',
      'A tear-up is at the last settlement price, so an offer names none.',
      'price',
    );
  const held = oppositeLots(exchange, account, lot);
  if (lots <= held) return lot.lower;
  const message = `Client ${account.code} has ${displayLots(held)} opposite to the defaulter's in ${lot.contract.symbol}.`;
  throw new Refusal('LOTS_OVER_LIMIT', message, 'lots', nearestLots(held));
}

export const DEFAULT_HANDLERS: Handlers<typeof DEFAULT_REQUESTS, Exchange> = {
  'default.handle': (exchange, { alternative, relaxBand, bandPercent, ...request }) => {
    const { calls, shortfalls } = exchange.gold;
    const name = ALTERNATIVE_NAMES[alternative];
    const reason = request.reason?.trim() ?? '';
    if (alternative !== 'liquidation' && reason === '') {
      throw new Refusal(
        'INVALID_COMMAND',
        `${name} needs a written reason why the alternatives above it will not do.`,
        'reason',
      );
    }
    const band = readPercent(bandPercent ?? goldOf(exchange).figures.bandPercent, 'bandPercent');
    const member = requireDefaulter(exchange, request.member);
    const contracts = new Set(parcelsOf(exchange, member).map(({ contract }) => contract));
    if (contracts.size === 0)
      throw new Refusal('NOT_FOUND', `Member ${member.code} has no gold position left to close.`, 'member');
    for (const contract of contracts) checkTrading(exchange, contract);
    const running = calls.open.find((call) => call.member === member.code);
    if (running) {
      throw new Refusal(
        'OUT_OF_TIME',
        `${ALTERNATIVE_NAMES[running.alternative]} is open until ${displayInstant(running.closes)}.`,
      );
    }
    if (alternative === 'auction' || alternative === 'voluntaryTearUp') {
      const outcome = `Offers are taken until ${displayInstant(calls.start(member, alternative, band).closes)}.`;
      shortfalls.record(member, name, reason, outcome);
      return { outcome };
    }
    if (alternative === 'liquidation' && relaxBand)
      for (const contract of contracts) exchange.bands.widen(contract, 'both');
    const close = alternative === 'liquidation' ? liquidate : tearUpProRata;
    const outcome = closeParcels(exchange, member, (parcel) => close(exchange, parcel));
    shortfalls.record(member, name, reason, outcome);
    return { outcome };
  },

  'default.realiseCollateral': (exchange, request) => {
    const { collateral, shortfalls } = exchange.gold;
    const member = requireDefaulter(exchange, request.member);
    if (collateral.itemsOf(member).length === 0) {
      throw new Refusal('NOT_FOUND', `Member ${member.code} has no collateral but cash.`, 'member');
    }
    const outcome = realiseCollateral(exchange, member);
    shortfalls.record(member, 'Collateral realised', '', outcome);
    return { outcome };
  },

  'default.offer': (exchange, request) => {
    const { calls } = exchange.gold;
    const { contract, side, lots } = request;
    const account = exchange.members.requireAccount(request.member, request.client);
    const call = calls.open.find(({ id }) => id === request.call);
    if (!call)
      throw new Refusal('NOT_FOUND', `No auction or tear-up numbered ${request.call} is open.`, 'call');
    if (call.member === request.member)
      throw new Refusal('NOT_ELIGIBLE', 'A defaulter cannot take over its own positions.', 'member');
    checkClient(account);
    const lot = calls
      .parcelsIn(call)
      .find((each) => each.contract.symbol === contract && each.side === sideOf(side));
    if (!lot)
      throw new Refusal('NOT_FOUND', `Call ${call.id} has nothing to ${side} in ${contract}.`, 'contract');
    checkWholeLots(lots);
    if (lots > lot.lots)
      throw new Refusal(
        'LOTS_OVER_LIMIT',
        `The call is for ${displayLots(lot.lots)}.`,
        'lots',
        nearestLots(lot.lots),
      );
    const price = (call.alternative === 'auction' ? readBid : readTearUpOffer)(
      exchange,
      account,
      lot,
      request,
    );
    const others = call.offers.filter(
      (offer) => offer.account !== account.id || offer.contract !== contract || offer.side !== side,
    );
    call.offers = [...others, { account: account.id, contract, side, lots, price }];
  },

  'query.defaults': ({ members, gold: { calls, shortfalls } }, request) => {
    const member = members.require(request.member);
    return {
      shortfall: shortfalls.view(member),
      calls: calls.open.filter((call) => call.member !== member.code).map((call) => calls.view(call, member)),
    };
  },
};
