import type { Grade, ReceiptsView } from '#shared/protocol/views/gold';
import { gradeOf, sameGrade, whyIneligible } from '#shared/rulebook/goldDelivery';
import type { Account } from '../membership/account';
import type { Member } from '../membership/member';

interface Stock extends Grade {
  readonly account: number;
  lots: number;
}

/** `paidIn` holds sellers' receipts until the pay-out. `outside` stands for simulated participants. */
export type Owner = Account | 'paidIn' | 'outside';

/** Who holds which depository receipts, of a kilogram each. Pledged ones are held with the collateral. */
export class Vault {
  private stocks: Stock[] = [];
  readonly house = { paidIn: 0, outside: 0 };

  heldBy(account: Account, grade: Grade): number {
    return this.find(account, grade)?.lots ?? 0;
  }

  /** Adds receipts that are new or come back from a pledge; a negative number takes them for one. */
  add(owner: Owner, grade: Grade, lots: number): void {
    if (typeof owner === 'string') {
      this.house[owner] += lots;
      return;
    }
    const stock = this.find(owner, grade);
    if (stock) stock.lots += lots;
    else this.stocks.push({ account: owner.id, ...gradeOf(grade), lots });
    this.stocks = this.stocks.filter((each) => each.lots !== 0);
  }

  move(from: Owner, to: Owner, grade: Grade, lots: number): void {
    this.add(from, grade, -lots);
    this.add(to, grade, lots);
  }

  view(member: Member): ReceiptsView[] {
    return [...member.accounts.values()].flatMap((account) =>
      this.stocks
        .filter((stock) => stock.account === account.id)
        .map((stock) => ({
          client: account.code,
          ...gradeOf(stock),
          lots: stock.lots,
          forImport: whyIneligible(account, 'sell') !== null,
        })),
    );
  }

  private find(account: Account, grade: Grade): Stock | undefined {
    return this.stocks.find((stock) => stock.account === account.id && sameGrade(stock, grade));
  }

  save() {
    return { stocks: structuredClone(this.stocks), house: { ...this.house } };
  }

  load(saved: ReturnType<Vault['save']>): void {
    this.stocks = structuredClone(saved.stocks);
    Object.assign(this.house, saved.house);
  }
}
