import { Exchange } from '#main/exchange/exchange';
import { Money, sumMoney } from '#shared/units/money';
import { parseInstant } from '#shared/units/time';
import { Desk } from '../../support/exchange';

export const GOLD = 'GOLD23OCTFUT';
export const MONTHS = ['23OCT', '23NOV', '23DEC', '24FEB', '24APR', '24JUN', '24AUG', '24OCT'].map(
  (month) => `GOLD${month}FUT`,
);
export const BARS = { purity: '995', location: 'GIFT', barType: 'LBMA' };

/** October 2023 expires on Tuesday the 31st, so E−2 is Friday the 27th. */
export const WHEN = {
  lastDay: '2023-10-26T10:00:00',
  intend: '2023-10-27T08:30:00',
  match: '2023-10-27T13:00:00',
  matched: '2023-10-30T10:00:00',
  payIn: '2023-11-01T10:00:00',
  paidOut: '2023-11-01T18:00:00',
  penalised: '2023-11-03T00:00:00',
};

export const who = (client) => ({ member: `M${client}`, client });
export const usd = (amount) => ({ collateral: { USD: String(amount) } });

/** BSE's thousands of contracts play no part here, and would take most of the time of each day. */
function listOnlyGold({ underlyings }) {
  underlyings.all.splice(0, Infinity, underlyings.require('GOLD'));
}

/** Spot and every gold future stand at 1900. `clients` maps each code to its fields; qualified supplier by default. */
export function goldDesk(clients, at = '2023-10-03T10:00:00', market = 'empty') {
  const checks = { priceReasonability: true, reversalTrade: true };
  const desk = new Desk(Exchange.start({ seed: '7', market, checks, at: parseInstant(at) }, listOnlyGold));
  for (const [code, fields] of Object.entries<object>(clients)) {
    desk.addClient(code, { category: 'qualifiedSupplier', ...fields });
  }
  const yesterday = new Date(Date.parse(`${at}Z`) - 86_400_000).toISOString().slice(0, 10);
  setSpot(desk, yesterday, '1900');
  for (const contract of MONTHS) desk.setBase(contract, '1900.00');
  return desk;
}

export const setSpot = (desk, date, price) =>
  desk.ok({ type: 'fixing.set', underlying: 'GOLD', date, price });

/** Trades any number of lots, in orders of the largest size. */
export function trade(desk, buyer, seller, lots, price = '1900.00', contract = GOLD) {
  for (let left = lots; left > 0; left -= 10) desk.trade(buyer, seller, Math.min(left, 10), price, contract);
}

export const intend = (desk, client, lots) =>
  desk.send({ type: 'delivery.intend', ...who(client), contract: GOLD, lots });

export const place = (desk, client, lots, premium, grade = {}) =>
  desk.send({ type: 'delivery.place', ...who(client), contract: GOLD, lots, premium, ...BARS, ...grade });

export const payIn = (desk, client, lots?) =>
  desk.send({ type: 'delivery.payIn', ...who(client), contract: GOLD, lots });

export const deposit = (desk, client, lots, grade = {}) =>
  desk.ok({ type: 'receipts.deposit', ...who(client), lots, ...BARS, ...grade });

export const deliveryOf = (desk, client) => desk.query('delivery', { member: `M${client}`, contract: GOLD });
export const collateralOf = (desk, client) => desk.query('collateral', { member: `M${client}` });
export const cashOf = (desk, client) => collateralOf(desk, client).cash;
export const receiptsOf = (desk, client) =>
  collateralOf(desk, client).receipts.reduce((sum, { lots }) => sum + lots, 0);

/** All members' cash and IIBX's own funds. */
export function allDollars(desk) {
  const cash = desk.query('members').map(({ member }) => desk.query('collateral', { member }).cash);
  return sumMoney([...cash, ...Object.values<string>(desk.query('goldClearing').funds)]).toFixed(2);
}

export const minus = (a, b) => new Money(a).minus(b).toFixed(2);
