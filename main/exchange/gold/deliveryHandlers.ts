import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { DELIVERY_REQUESTS } from '#shared/protocol/requests/gold';
import { gradeOf } from '#shared/rulebook/goldDelivery';
import { displayLots, Money, moneyText } from '#shared/units/money';
import { percentOfTicks, type Ticks } from '#shared/units/price';
import { displayInstant } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import { checkClient, checkTrading, readPrice } from '../orders/checks';
import { intentionOf, marginPerLot, newDelivery, openLots, payInDue, timesOf } from './delivery';
import type { Delivery, Intention } from './delivery';
import { deliveryToShow, deliveryView } from './deliveryView';
import {
  checkEligible,
  checkWholeLots,
  dollars,
  freeCollateral,
  nearestLots,
  requireGoldFuture,
} from './goldChecks';
import { netLotsIn, stageOf } from './nextStep';
import { payIn } from './payIn';
import { bookView, enterPremiumOrder } from './premiumBook';

/** The contract's delivery, or a blank one that only knows its dates. */
const deliveryOf = (exchange: Exchange, symbol: string): Delivery =>
  exchange.gold.deliveries.find(symbol) ?? newDelivery(exchange, requireGoldFuture(exchange, symbol));

function checkStage(exchange: Exchange, delivery: Delivery, stage: 'intention' | 'matching'): void {
  if (stageOf(exchange, delivery) === stage) return;
  const { intentionOpens, matchingOpens, matchingCloses } = timesOf(exchange, delivery);
  const message =
    stage === 'intention'
      ? `Intentions for ${delivery.contract} are taken on E−2 before the open: ` +
        `from ${displayInstant(intentionOpens)} until ${displayInstant(matchingOpens)}.`
      : `The premium book for ${delivery.contract} is open during trading on E−2: ` +
        `from ${displayInstant(matchingOpens)} until ${displayInstant(matchingCloses)}.`;
  throw new Refusal('OUT_OF_TIME', message);
}

function requireIntention(delivery: Delivery, account: Account): Intention {
  const intention = intentionOf(delivery, account);
  if (intention) return intention;
  throw new Refusal(
    'NOT_FOUND',
    `Client ${account.code} has no delivery intention in ${delivery.contract}.`,
    'client',
  );
}

function checkAtMost(lots: number, most: number, why: string): void {
  checkWholeLots(lots);
  if (lots <= most) return;
  throw new Refusal('DELIVERY_QUANTITY', `${displayLots(lots)} is above ${why}.`, 'lots', nearestLots(most));
}

function checkDeliveryMargin(
  exchange: Exchange,
  account: Account,
  lots: number,
  lotsBefore: number,
  perLot: Money,
): void {
  const free = freeCollateral(exchange, account.member);
  const needed = perLot.times(lots - lotsBefore);
  if (lots <= lotsBefore || needed.lte(free)) return;
  const most = lotsBefore + Math.max(0, free.divToInt(perLot).toNumber());
  const message =
    `The delivery margin is ${dollars(perLot)} a lot, so this needs ${dollars(needed)} of free collateral. ` +
    `There is ${dollars(free)}, which covers ${displayLots(most)}.`;
  throw new Refusal('MARGIN_SHORT', message, 'lots', nearestLots(most));
}

function readPremium(contract: Contract, text: string): Ticks {
  const premium = readPrice(contract, text, 'premium');
  const { bandPercent } = contract.underlying.figures;
  const most = percentOfTicks(contract.base, bandPercent);
  if (Math.abs(premium) <= most) return premium;
  const nearest = contract.priceText(Math.sign(premium) * most);
  const message = `A premium or discount may be at most ${bandPercent}% of the base price. Nearest: ${nearest}.`;
  throw new Refusal('PRICE_OUTSIDE_BAND', message, 'premium', [nearest]);
}

export const DELIVERY_HANDLERS: Handlers<typeof DELIVERY_REQUESTS, Exchange> = {
  'delivery.intend': (exchange, { member, client, contract, lots }) => {
    const delivery = deliveryOf(exchange, contract);
    const account = exchange.members.requireAccount(member, client);
    checkStage(exchange, delivery, 'intention');
    checkClient(account);
    const position = netLotsIn(exchange, account, contract);
    const side = position < 0 ? 'sell' : 'buy';
    if (position !== 0) checkEligible(account, side, side === 'buy' ? 'take delivery' : 'give delivery');
    checkAtMost(
      lots,
      Math.abs(position),
      `client ${client}'s open position of ${displayLots(Math.abs(position))}`,
    );
    const earlier = intentionOf(delivery, account);
    const perLot = marginPerLot(exchange, requireGoldFuture(exchange, contract));
    checkDeliveryMargin(exchange, account, lots, earlier?.lots ?? 0, new Money(perLot));
    delivery.marginPerLot = perLot;
    if (earlier) earlier.lots = lots;
    else delivery.intentions.push({ account: account.id, side, lots, matched: 0, paidIn: 0 });
    return { margin: moneyText(exchange.gold.deliveries.marginIn(delivery, account)) };
  },

  'delivery.withdraw': (exchange, { member, client, contract }) => {
    const delivery = deliveryOf(exchange, contract);
    const account = exchange.members.requireAccount(member, client);
    checkStage(exchange, delivery, 'intention');
    delivery.intentions.splice(delivery.intentions.indexOf(requireIntention(delivery, account)), 1);
  },

  'delivery.place': (exchange, request) => {
    const { lots } = request;
    const delivery = deliveryOf(exchange, request.contract);
    const account = exchange.members.requireAccount(request.member, request.client);
    checkStage(exchange, delivery, 'matching');
    const contract = requireGoldFuture(exchange, request.contract);
    checkTrading(exchange, contract);
    checkClient(account);
    const intention = requireIntention(delivery, account);
    const unplaced = intention.lots - intention.matched - openLots(delivery, intention);
    checkAtMost(
      lots,
      unplaced,
      `the ${displayLots(unplaced)} of the intention not yet matched or in the book`,
    );
    const premium = readPremium(contract, request.premium);
    const terms = { ...gradeOf(request), party: account.id, side: intention.side, premium, lots };
    const order = enterPremiumOrder(exchange, delivery, terms);
    return { id: order.id, matchedLots: lots - order.lots };
  },

  'delivery.cancel': ({ members, gold }, { member, id }) => {
    const accounts = members.accountsOf(member);
    for (const { orders } of gold.deliveries.all) {
      const index = orders.findIndex(
        (order) => order.id === id && accounts.some((account) => account.id === order.party),
      );
      if (index >= 0) return void orders.splice(index, 1);
    }
    throw new Refusal('ORDER_NOT_FOUND', `Member ${member} has no order ${id} in the premium book.`, 'id');
  },

  'delivery.payIn': (exchange, request) => {
    const delivery = deliveryOf(exchange, request.contract);
    const intention = requireIntention(
      delivery,
      exchange.members.requireAccount(request.member, request.client),
    );
    const owed = intention.matched - intention.paidIn;
    if (owed === 0)
      throw new Refusal('NOT_FOUND', `Client ${request.client} has no matched lots left to pay in.`);
    const due = payInDue(exchange, delivery, intention.side);
    if (exchange.clock.now > due) {
      const what = intention.side === 'sell' ? 'Receipts' : 'Funds';
      throw new Refusal(
        'OUT_OF_TIME',
        `${what} for ${delivery.contract} were due by ${displayInstant(due)}.`,
      );
    }
    const lots = request.lots ?? owed;
    checkAtMost(lots, owed, `the ${displayLots(owed)} still to pay in`);
    const amount = payIn(exchange, delivery, intention, lots);
    return { lots, amount: moneyText(amount) };
  },

  'query.delivery': (exchange, { contract, ...request }) => {
    const member = exchange.members.require(request.member);
    const delivery =
      contract === undefined ? deliveryToShow(exchange, member) : deliveryOf(exchange, contract);
    return deliveryView(exchange, delivery, member);
  },

  'query.deliveryBook': (exchange, { contract }) => bookView(exchange, deliveryOf(exchange, contract)),
};
