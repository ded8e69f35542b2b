import { nearMonthOf } from '#main/exchange/listing/listing';
import { fresh } from './requests';

// Procedures of several steps, which single random requests would seldom get to the end of.

const SUPPLIER = { member: 'CM', client: 'SUPPLIER' };
const JEWELLER = { member: 'BIG', client: 'JEWELLER' };
const RETAIL = { member: 'TM', client: 'RETAIL' };
const INSTITUTION = { member: 'TM', client: 'INST1', cpCode: 'CP1' };
const THIN = { member: 'THIN', client: 'ABROAD' };
const GRADE = { purity: '995', location: 'GIFT', barType: 'LBMA' };
const reason = 'For practice';

/** Returns the buyer's first trade, if there was one. */
function cross(scene, send, buyer, seller, { symbol: contract }, lots, price) {
  const order = (side, party) =>
    send({ type: 'order.place', ref: fresh(scene, 'p'), ...party, contract, side, lots, price });
  order('sell', seller);
  return order('buy', buyer).events?.find(
    ({ type, buyMember }) => type === 'trade' && buyMember === buyer.member,
  );
}

function trade(scene, send) {
  const [buyer, seller] = scene.random.shuffled([SUPPLIER, JEWELLER, RETAIL, THIN]);
  cross(scene, send, buyer, seller, scene.contract, scene.lots(), scene.price());
}

function multileg(scene, send) {
  const legs = [scene, scene.next(), scene.next()]
    .filter(
      ({ contract }, index, all) =>
        !contract.isStrategy() && all.findIndex((other) => other.contract === contract) === index,
    )
    .map((leg) => ({
      contract: leg.contract.symbol,
      side: leg.side,
      lots: scene.random.integer(1, 4),
      price: leg.price(),
    }));
  for (const leg of legs)
    send({
      type: 'order.place',
      ref: fresh(scene, 'p'),
      ...JEWELLER,
      ...leg,
      side: leg.side === 'buy' ? 'sell' : 'buy',
    });
  send({ type: 'multileg.place', ref: fresh(scene, 'p'), ...RETAIL, legs });
}

function giveUp(scene, send) {
  const made = cross(scene, send, INSTITUTION, JEWELLER, scene.contract, scene.lots(), scene.price());
  if (made)
    send({
      type: 'giveUp.decide',
      member: 'CM',
      tradeId: made.tradeId,
      side: 'buy',
      approve: scene.random.chance(0.7),
    });
}

function annulment(scene, send) {
  const { random, exchange } = scene;
  if (random.chance(0.6)) return;
  const future = nearMonthOf(exchange.underlyings.require(scene.pick(['EURINR', 'GBPUSD', 'NGS6Y'])));
  if (random.chance(0.5))
    cross(scene, send, SUPPLIER, JEWELLER, future, 1, future.priceText(future.lower + 1));
  const price = future.priceText(scene.pick([future.upper - 1, future.base + 3]));
  const made = cross(scene, send, RETAIL, JEWELLER, future, random.integer(30, 60), price);
  const annulmentId =
    made && send({ type: 'annulment.request', member: 'TM', tradeId: made.tradeId }).result?.annulmentId;
  const steps = [
    { type: 'annulment.answer', member: 'BIG', agree: random.chance(0.7), reason },
    { type: 'annulment.decide' },
    { type: 'annulment.requestReview', member: 'TM', reason },
  ];
  if (annulmentId) for (const step of steps.slice(0, random.integer(0, 3))) send({ ...step, annulmentId });
}

/** Takes whichever steps of a delivery are open now. */
function delivery(scene, send) {
  const future = scene.exchange.underlyings.require('GOLD').series[0].future;
  const contract = future.symbol;
  const lots = () => scene.random.integer(1, 3);
  const buyer = scene.pick([JEWELLER, JEWELLER, THIN]);
  cross(scene, send, buyer, SUPPLIER, future, lots(), future.priceText(future.mark));
  send({ type: 'receipts.deposit', ...SUPPLIER, ...GRADE, lots: 1 });
  for (const party of [SUPPLIER, buyer]) {
    send({ type: 'delivery.intend', ...party, contract, lots: lots() });
    send({
      type: 'delivery.place',
      ...party,
      ...GRADE,
      contract,
      lots: 1,
      premium: scene.pick(['1.40', '1.50']),
    });
    if (scene.random.chance(0.05)) send({ type: 'delivery.payIn', ...party, contract, lots: 1 });
  }
}

/** Gives the thin member more gold than it can pay for, and a settlement price that goes against it. */
function shortfall(scene, send) {
  const future = scene.exchange.underlyings.require('GOLD').series.at(-1).future;
  if (scene.random.chance(0.9)) return;
  send({ type: 'import.positions', positions: [{ ...THIN, contract: future.symbol, netLots: 300 }] });
  send({
    type: 'gold.setSettlementPrice',
    contract: future.symbol,
    price: future.priceText(Math.round(future.base * 0.95)),
  });
}

function defaultOffer(scene, send) {
  for (const { call, contracts } of send({ type: 'query.defaults', member: 'BIG' }).result?.calls ?? []) {
    for (const { contract, side, lots, lowerPrice } of contracts) {
      send({
        type: 'default.offer',
        ...JEWELLER,
        call,
        contract,
        side,
        lots,
        price: scene.pick([lowerPrice, undefined]),
      });
    }
  }
}

/** Undoes what would otherwise pile up until nobody could trade. */
function reopenForBusiness({ exchange }, send) {
  send({ type: 'market.resume' });
  for (const { code: member, accounts, users } of exchange.members.all.slice(0, 4)) {
    for (const { code: client, debarred, compliant } of accounts.values()) {
      if (debarred || !compliant)
        send({ type: 'client.update', member, client, debarred: false, compliant: true });
    }
    for (const { code: user, active } of users.values())
      if (!active) send({ type: 'user.update', member, user, active: true });
    for (const { client, currency } of send({ type: 'query.memberLimits', member }).result?.clients ?? []) {
      send({ type: 'limit.setClient', member, client, currency, amount: null });
    }
  }
}

export const PLOTS = [trade, trade, trade, trade, multileg, giveUp, annulment, delivery, defaultOffer];
/** Played before each burst of requests. */
export const OPENING_PLOTS = [reopenForBusiness, delivery, shortfall];
