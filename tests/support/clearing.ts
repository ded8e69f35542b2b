import { summarise } from '#main/exchange/clearing/dayRecord';
import { finish } from '#main/exchange/steps';
import { HISTORY_HANDLERS } from '#main/session/history';
import { settlementOf } from '#main/session/historySettlement';
import { statementOf } from '#main/session/historyStatement';
import { parseRequest } from '#shared/protocol/parse';
import { attempt, Refusal } from '#shared/protocol/refusal';
import { formatDate } from '#shared/units/time';
import { Desk, openDesk } from './exchange';

const HANDLERS = {
  ...HISTORY_HANDLERS,
  'query.settlement': (context, query) => finish(settlementOf(context, query)),
  'query.statement': (context, query) => finish(statementOf(context, query)),
};

function* inOneStep(result) {
  yield;
  return result;
}

/** A desk that keeps its settled days, as a session does, and so answers the history queries too. */
export class ClearingDesk extends Desk {
  days = [];
  history = {
    summaries: () => this.days.map(summarise),
    day: (date) => inOneStep(this.days.find((day) => day.date === date)),
  };

  send(input) {
    const handle = HANDLERS[input.type];
    if (!handle) return super.send(input);
    const result = attempt(() => handle(this, parseRequest(input)));
    return result instanceof Refusal ? result.toReply() : { ok: true, events: [], result };
  }

  advance(to) {
    const events = super.advance(to);
    this.days.push(...this.exchange.clearing.takeFinishedDays());
    return events;
  }

  get date() {
    return formatDate(this.exchange.clock.today);
  }

  at(time) {
    this.advance(`${this.date}T${time}`);
    return this;
  }

  /** Trades at any price, by making it the base first. */
  tradeAt(buyer, seller, lots, price, contract) {
    this.setBase(contract, price);
    return this.trade(buyer, seller, lots, price, contract);
  }

  fix(underlying, price, date = this.date) {
    this.ok({ type: 'fixing.set', underlying, date, price });
    return this;
  }

  /** Runs to midnight, and returns the day's settlement. */
  settle() {
    const { date } = this;
    this.advance(`${formatDate(this.exchange.clock.today + 1)}T00:00:00`);
    return this.query('settlement', { date });
  }

  cash(client, currency = 'INR') {
    return this.query('ledger', { member: `M${client}`, currency }).entries.at(-1).balance;
  }
}

export function openClearingDesk(at = '2023-10-03T10:00:00', options = {}) {
  const checks = { priceReasonability: false, reversalTrade: false };
  return new ClearingDesk(openDesk({ at, checks, ...options }).exchange);
}

/** A contract's settlement price and method, as in `83.2500 lastHalfHour`. */
export function priceIn({ prices }, contract) {
  const { price, method } = prices.find((each) => each.contract === contract);
  return `${price} ${method}`;
}

/** Each obligation in short, as in `A markToMarket 250.00 2023-10-04`. */
export const obligationsIn = ({ obligations }, contract = undefined) =>
  obligations
    .filter((each) => contract === undefined || each.contract === contract)
    .map(({ member, client, kind, amount, due }) => `${client || member} ${kind} ${amount} ${due}`);
