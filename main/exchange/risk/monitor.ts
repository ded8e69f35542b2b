import { moneyText, percentOf } from '#shared/units/money';
import { priceNumber, tickSize, type Ticks } from '#shared/units/price';
import type { Exchange } from '../exchange';
import type { Contract } from '../listing/contract';
import type { Position } from '../membership/position';
import { standingOf, utilisationOf, type Standing } from './margin';
import type { Holding, MarginAccount } from './marginAccount';
import { scanPercent } from './scenarios';
import { conversionRate, markedLotValue } from './valuation';

/** A warning can repeat once utilisation has fallen this far below its level. */
const REARM_POINTS = 5;
/** One more lot can re-pair calendar spreads through every listed month, but no further. */
const MOST_MONTHS = 13;
/** Rounding each part of each portfolio moves a total by a few paise. */
const ROUNDING_ALLOWANCE = 1;

/**
 * Watches every member's utilisation, and moves members in and out of risk reduction mode.
 *
 * Working margins out in full on every trade would cost far more than the trade. So each review notes the
 * slack to the nearest threshold, each fill or price move spends a safe overestimate of its effect, and the
 * next review comes when the slack is gone. The decisions are those that reviewing every time would make.
 */
export class Monitor {
  private due: MarginAccount[] = [];

  constructor(private readonly exchange: Exchange) {}

  moveMark(contract: Contract, mark: Ticks): void {
    contract.mark = mark;
    for (const holding of contract.holdings) {
      if (mark >= holding.low && mark <= holding.high) continue;
      const beyond = Math.max(holding.low - mark, mark - holding.high);
      holding.low = Math.min(holding.low, mark);
      holding.high = Math.max(holding.high, mark);
      if (holding.grossLots > 0) this.spend(holding, 0, holding.grossLots * beyond);
    }
  }

  onFill({ holding }: Position, lots: number): void {
    if (holding) this.spend(holding, lots, 2 * lots * (holding.high - holding.low));
  }

  /** An underlying has moved far enough for option risk and conversion rates to be worked out again. */
  onRiskLevel(): void {
    for (const { margin } of this.exchange.members.all)
      if (margin.INR.followsSpot) this.invalidate(margin.INR);
  }

  invalidate({ head }: MarginAccount): void {
    if (head.isDue) return;
    head.isDue = true;
    this.due.push(head);
  }

  invalidateAll(): void {
    for (const { margin } of this.exchange.members.all) {
      this.invalidate(margin.INR);
      this.invalidate(margin.USD);
    }
  }

  reviewAll(): void {
    this.invalidateAll();
    this.review();
  }

  review(): void {
    if (this.due.length === 0) return;
    const heads = this.due.sort((a, b) => a.member.id - b.member.id || (a.currency < b.currency ? -1 : 1));
    this.due = [];
    for (const head of heads) {
      const standing = standingOf(this.exchange, head);
      head.isDue = head.followsSpot = false;
      head.slack = Infinity;
      for (const each of [standing, ...standing.cleared]) {
        this.judge(each);
        this.startAfresh(each);
      }
    }
  }

  private spend(holding: Holding, lots: number, tickLots: number): void {
    const { head } = holding.account;
    if (head.isDue) return;
    if (holding.lotRisk === 0) this.measure(holding);
    head.slack -= lots * holding.lotRisk + tickLots * holding.tickRisk + ROUNDING_ALLOWANCE;
    if (head.slack <= 0) this.invalidate(head);
  }

  private measure(holding: Holding): void {
    const { contract, account } = holding;
    const { underlying, kind } = contract;
    const { extremeLossPercent, optionExtremeLossPercent = 0, spreadCharges } = underlying.figures;
    const { volatilityPoints, extremeWeightPercent } = this.exchange.rules.span;
    const rate = conversionRate(this.exchange, underlying).toNumber();
    const scan = scanPercent(this.exchange, underlying).toNumber() * Math.max(1, extremeWeightPercent / 50);
    const share =
      (2 * scan + (kind === 'future' ? extremeLossPercent : optionExtremeLossPercent + volatilityPoints)) /
      100;
    const { multiplier, scale } = underlying.spec;
    const notional =
      kind === 'future'
        ? markedLotValue(contract).toNumber()
        : 1.5 * multiplier * underlying.spotAt(underlying.riskLevel);
    const premium = kind === 'future' ? 0 : multiplier * priceNumber(holding.high, scale);
    holding.lotRisk = rate * (notional * share + 2 * premium) + MOST_MONTHS * Math.max(1, ...spreadCharges);
    holding.tickRisk = rate * multiplier * tickSize(scale) * (2 + share);
    account.head.followsSpot ||= followsSpot(contract);
  }

  private judge({ account, margin, collateral }: Standing): void {
    const { clock, rules, matcher } = this.exchange;
    const { firstWarningPercent, secondWarningPercent, enterPercent, leavePercent } = rules.riskReduction;
    const used = utilisationOf(margin.total, collateral);
    const { member, currency } = account;
    const facts = { time: clock.text, member: member.code, currency, utilisationPercent: moneyText(used) };

    const levels = [secondWarningPercent, firstWarningPercent];
    const passed = levels.find((level) => used.gte(level)) ?? 0;
    if (passed > account.warnedPercent) {
      account.warnedPercent = passed;
      if (used.lt(enterPercent))
        this.exchange.emit({ type: 'margin.warning', ...facts, levelPercent: passed });
    }
    account.warnedPercent =
      levels.find((level) => level <= account.warnedPercent && used.gte(level - REARM_POINTS)) ?? 0;

    if (account.riskReduction && used.lt(leavePercent)) {
      account.riskReduction = false;
      this.exchange.emit({ type: 'riskReduction.left', ...facts });
    } else if (!account.riskReduction && used.gte(enterPercent)) {
      account.riskReduction = true;
      this.exchange.emit({ type: 'riskReduction.entered', ...facts });
      for (const order of [account, ...account.cleared].flatMap((each) => each.member.liveOrders())) {
        if (order.contract.underlying.venue.currency === currency)
          matcher.cancel(order, 'RISK_REDUCTION_MODE');
      }
    }
  }

  private startAfresh({ account, margin, collateral }: Standing): void {
    const { head } = account;
    const { firstWarningPercent, secondWarningPercent, enterPercent, leavePercent } =
      this.exchange.rules.riskReduction;
    const thresholds = [
      account.riskReduction ? leavePercent : enterPercent,
      ...[firstWarningPercent, secondWarningPercent].map((level) =>
        level <= account.warnedPercent ? level - REARM_POINTS : level,
      ),
    ];
    const distances = thresholds.map((percent) =>
      percentOf(collateral, percent).minus(margin.total).abs().toNumber(),
    );
    // Gold's margin has steps in it that no estimate covers, and it trades slowly, so it is always reviewed.
    head.slack = account.currency === 'USD' || collateral.lte(0) ? 0 : Math.min(head.slack, ...distances);
    for (const holding of account.holdings.values()) {
      holding.low = holding.high = holding.contract.mark;
      holding.lotRisk = 0;
      head.followsSpot ||= followsSpot(holding.contract);
    }
  }
}

const followsSpot = ({ kind, underlying }: Contract): boolean =>
  kind === 'option' || underlying.family === 'cross';
