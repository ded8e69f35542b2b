import type { Grade, InstrumentKind } from '#shared/protocol/views/gold';
import { barValue, displayGrade } from '#shared/rulebook/goldDelivery';
import { receiptsCounted } from '#shared/rulebook/goldMargins';
import { Money, moneyText, percentOf, roundMoney, sumMoney } from '#shared/units/money';
import type { Day } from '#shared/units/time';
import type { Exchange } from '../exchange';
import type { Member } from '../membership/member';

interface Instrument {
  readonly kind: InstrumentKind;
  readonly bank: string;
  readonly amount: string;
  /** The last day on which it counts. */
  readonly expires: Day | null;
}

interface Pledge extends Grade {
  readonly kind: 'receipts';
  readonly account: number;
  readonly lots: number;
}

export type CollateralItem = (Instrument | Pledge) & { readonly id: number; readonly member: string };

const INSTRUMENT_NAMES: Record<InstrumentKind, string> = {
  fixedDeposit: 'Fixed deposit',
  letterOfCredit: 'Letter of credit',
};

const sameBank = (a: string, b: string): boolean => a.trim().toUpperCase() === b.trim().toUpperCase();

/** What members have lodged with IIBX apart from cash, and what Annexure 5 makes of it. */
export class Collateral {
  private items: CollateralItem[] = [];
  private lastId = 0;

  constructor(private readonly exchange: Exchange) {}

  /** Receipts are valued once a day, at the last closing spot. */
  get receiptPrice(): Money {
    return roundMoney(new Money(this.exchange.underlyings.require('GOLD').previousClose));
  }

  itemsOf(member: Member): CollateralItem[] {
    return this.items.filter((item) => item.member === member.code);
  }

  add(member: Member, terms: Instrument | Pledge): number {
    this.items.push({ id: ++this.lastId, member: member.code, ...terms });
    return this.lastId;
  }

  remove(item: CollateralItem): void {
    this.items = this.items.filter((other) => other !== item);
  }

  describe(item: CollateralItem): string {
    if (item.kind !== 'receipts') return `${INSTRUMENT_NAMES[item.kind]}, ${item.bank}`;
    return `${item.lots} kg of ${displayGrade(item)}, from ${this.exchange.members.accountById(item.account).code}`;
  }

  marketValue(item: CollateralItem): Money {
    if (item.kind !== 'receipts') return new Money(item.amount);
    return barValue(this.exchange.rules, this.receiptPrice, item);
  }

  afterHaircut(item: CollateralItem): Money {
    const haircut = item.kind === 'receipts' ? this.exchange.rules.gold.collateral.haircutPercent : 0;
    return roundMoney(percentOf(this.marketValue(item), 100 - haircut));
  }

  /** A member's liquid assets: as they are, or as they would be with other cash or without one item. */
  worth(member: Member, whatIf: { cash?: Money; without?: CollateralItem } = {}) {
    const items = this.itemsOf(member).filter((item) => item !== whatIf.without);
    const sum = (pledged: boolean): Money =>
      sumMoney(
        items.filter(({ kind }) => (kind === 'receipts') === pledged).map((item) => this.afterHaircut(item)),
      );
    const cashEquivalents = sum(false).plus(whatIf.cash ?? member.margin.USD.cash);
    const receipts = sum(true);
    const counted = receiptsCounted(
      cashEquivalents,
      receipts,
      this.exchange.rules.gold.collateral.cashPercent,
    );
    return { cashEquivalents, receipts, counted, total: cashEquivalents.plus(counted) };
  }

  /** All members' deposits with a bank and its letters of credit. */
  exposureTo(bank: string): Money {
    return sumMoney(
      this.items.flatMap((item) => ('bank' in item && sameBank(item.bank, bank) ? [item.amount] : [])),
    );
  }

  banksOf(member: Member): string[] {
    const banks = this.itemsOf(member).flatMap((item) => ('bank' in item ? [item.bank] : []));
    return banks.filter((bank, i) => banks.findIndex((other) => sameBank(bank, other)) === i);
  }

  beginDay(): void {
    const { clock } = this.exchange;
    for (const item of this.items) {
      if (item.kind === 'receipts' || item.expires === null || item.expires >= clock.today) continue;
      this.remove(item);
      this.exchange.emit({
        type: 'collateral.expired',
        time: clock.text,
        member: item.member,
        description: this.describe(item),
        amount: moneyText(this.marketValue(item)),
      });
    }
  }

  save() {
    return { items: structuredClone(this.items), lastId: this.lastId };
  }

  load(saved: ReturnType<Collateral['save']>): void {
    this.items = structuredClone(saved.items);
    this.lastId = saved.lastId;
  }
}
