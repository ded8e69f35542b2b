import { Money, NO_MONEY, type Currency } from '#shared/units/money';
import type { Ticks } from '#shared/units/price';
import type { Contract } from '../listing/contract';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';

/** All that one member's clients hold in one contract, as the monitor sees it. */
export class Holding {
  grossLots = 0;
  /** The marks that the monitor has already allowed for. */
  low: Ticks;
  high: Ticks;
  /** The most that the margin can move for one lot traded, and for one tick on one lot held. Zero until worked out. */
  lotRisk = 0;
  tickRisk = 0;

  constructor(
    readonly account: MarginAccount,
    readonly contract: Contract,
  ) {
    this.low = this.high = contract.mark;
  }
}

/** What a client owes on days that are settled but not yet paid. It stays blocked until it is. */
export interface Unpaid {
  readonly losses: Money;
  readonly premium: Money;
}

/** A member's collateral and risk state at one venue. */
export class MarginAccount {
  cash = NO_MONEY;
  /** By its own utilisation. See also `isRestricted`. */
  riskReduction = false;
  /** The highest warning level passed and not yet fallen back from. */
  warnedPercent = 0;
  readonly unpaid = new Map<Account, Unpaid>();
  /** The accounts of the trading members that clear through this one. */
  readonly cleared: MarginAccount[] = [];
  readonly holdings = new Map<Contract, Holding>();

  /** The clearing member's account, or this one. The monitor reviews all under one head together. */
  readonly head: MarginAccount;
  /** For a head: how far any margin under it can still move without reaching a threshold. */
  slack = 0;
  isDue = false;
  /** For a head: whether it holds options or cross pairs, whose margin moves with spot. */
  followsSpot = false;

  constructor(
    readonly member: Member,
    readonly currency: Currency,
    clearer: MarginAccount | undefined,
  ) {
    this.head = clearer ?? this;
    clearer?.cleared.push(this);
  }

  /** In risk reduction mode, on its own account or its clearing member's. */
  get isRestricted(): boolean {
    return this.riskReduction || this.head.riskReduction;
  }

  holdingIn(contract: Contract): Holding {
    let holding = this.holdings.get(contract);
    if (!holding) {
      this.holdings.set(contract, (holding = new Holding(this, contract)));
      contract.holdings.push(holding);
    }
    return holding;
  }

  /** Forgets contracts in which no client has a position any longer. */
  pruneHoldings(): void {
    const accounts = [...this.member.accounts.values()];
    for (const [contract, holding] of this.holdings) {
      if (accounts.some(({ positions }) => positions.has(contract))) continue;
      this.holdings.delete(contract);
      contract.holdings = contract.holdings.filter((other) => other !== holding);
    }
  }

  save() {
    return {
      cash: this.cash.toFixed(),
      riskReduction: this.riskReduction,
      warnedPercent: this.warnedPercent,
    };
  }

  load(saved: ReturnType<MarginAccount['save']>): void {
    this.cash = new Money(saved.cash);
    this.riskReduction = saved.riskReduction;
    this.warnedPercent = saved.warnedPercent;
  }
}
