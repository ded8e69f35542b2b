import type { Exchange } from '#main/exchange/exchange';
import { sideName, type Order } from '#main/exchange/matching/order';
import type { Member } from '#main/exchange/membership/member';
import { standingOf, utilisationOf } from '#main/exchange/risk/margin';
import type { EventOf, ExchangeEvent } from '#shared/protocol/events';
import type { GoalView } from '#shared/protocol/views/drills';
import { sumOf } from '#shared/units/counts';
import {
  displayLots,
  displayMoney,
  groupDigits,
  moneyText,
  type Currency,
  type Money,
} from '#shared/units/money';
import type { Instant } from '#shared/units/time';
import { hedgePercent, netLots } from './measures';
import type { Goal, Scenario } from './scenario';
import type { EventPattern } from './scenarioSchema';

export interface GoalState {
  status: GoalView['status'];
  /** Lots traded, or events seen, that answer the goal. */
  count: number;
  judgedAt: Instant | null;
  /** As it was when judged. */
  progress: string;
}

/** What a goal is judged on. */
export interface Evidence {
  readonly exchange: Exchange;
  readonly scenario: Scenario;
  readonly member: Member;
  readonly currency: Currency;
  result(): Money;
}

function matches(pattern: EventPattern | undefined, event: ExchangeEvent): boolean {
  const fields: Record<string, unknown> = event;
  return (
    pattern !== undefined && Object.entries(pattern).every(([name, value]) => String(fields[name]) === value)
  );
}

/** A strategy order counts once, by the trade in its first leg. */
function lotsFilled({ trade: terms }: Goal, order: Order, trade: EventOf<'trade'>): number {
  const { contract, account, side, type, enteredAt } = order;
  if (!terms || terms.contract !== contract.symbol || trade.contract !== contract.legs[0]?.contract.symbol)
    return 0;
  const actual = {
    client: account.code,
    side: sideName(side),
    orderType: type,
    rested: trade.time > enteredAt,
  };
  const names = ['client', 'side', 'orderType', 'rested'] as const;
  return names.every((name) => terms[name] === undefined || terms[name] === actual[name]) ? trade.lots : 0;
}

/** The orders of a member's that a trade filled. The legs of a multi-leg order share one reference. */
function ordersIn(member: Member, trade: EventOf<'trade'>): Order[] {
  const made = member.trades.find(trade.tradeId);
  return [made?.buy.order, made?.sell.order].flatMap((order) =>
    order?.account.member === member ? order : [],
  );
}

/** How much an event that concerns a member adds to a goal's count. */
export function countOf(goal: Goal, member: Member, event: ExchangeEvent): number {
  if (!goal.trade) return matches(goal.event ?? goal.avoid, event) ? 1 : 0;
  if (event.type !== 'trade') return 0;
  return sumOf(ordersIn(member, event), (order) => lotsFilled(goal, order, event));
}

function lotsHeld(lots: number): string {
  if (lots === 0) return 'Flat';
  return `${lots > 0 ? 'Long' : 'Short'} ${displayLots(Math.abs(lots))}`;
}

/** Whether a goal's condition holds now, and the figure behind it. A figure is judged as it is shown. */
export function readGoal(
  goal: Goal,
  count: number,
  evidence: Evidence,
): { holds: boolean; progress: string } {
  const { exchange, scenario, member, currency } = evidence;
  const { trade, position, margin, hedge, result } = goal;
  const within = (value: number, progress: string) => {
    const { least = -Infinity, most = Infinity } = position ?? margin ?? hedge ?? result ?? {};
    return { holds: value >= least && value <= most, progress };
  };
  if (trade) {
    return {
      holds: count >= trade.lots,
      progress: `${groupDigits(String(count))} of ${displayLots(trade.lots)}`,
    };
  }
  if (position) {
    const lots = netLots(exchange, member, position.contract, position.client);
    return within(lots, lotsHeld(lots));
  }
  if (margin) {
    const standing = standingOf(exchange, member.margin[currency]);
    const used = moneyText(utilisationOf(standing.margin.total, standing.collateral));
    return within(Number(used), `${used}% of collateral used`);
  }
  if (hedge) {
    const percent = Math.round(10 * hedgePercent(exchange, scenario, member)) / 10 + 0;
    return within(percent, `${percent.toFixed(1)}% hedged`);
  }
  if (result) return within(evidence.result().toNumber(), displayMoney(evidence.result(), currency));
  if (goal.avoid) return { holds: count === 0, progress: count === 0 ? 'Avoided' : 'It happened' };
  return { holds: count > 0, progress: count > 0 ? 'Done' : 'Not done' };
}

function timingOf({ trade, event, avoid, when = 'finally' }: Goal): NonNullable<Goal['when']> {
  if (trade ?? event) return 'ever';
  return avoid ? 'always' : when;
}

/** Decides an open goal if it can be decided now, and says whether it was. */
export function judgeGoal(goal: Goal, state: GoalState, evidence: Evidence): boolean {
  const { now } = evidence.exchange.clock;
  const timing = timingOf(goal);
  const isDue = now >= goal.by;
  if (state.status !== 'open' || now < goal.from || (timing === 'finally' && !isDue)) return false;
  const { holds, progress } = readGoal(goal, state.count, evidence);
  if (!isDue && holds !== (timing === 'ever')) return false;
  Object.assign(state, { status: holds ? 'met' : 'missed', judgedAt: now, progress });
  return true;
}
