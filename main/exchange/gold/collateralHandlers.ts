import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { COLLATERAL_REQUESTS } from '#shared/protocol/requests/gold';
import { barValue, displayGrade, gradeOf, whyIneligible } from '#shared/rulebook/goldDelivery';
import { Money, moneyText, NO_MONEY } from '#shared/units/money';
import { displayDate, formatDate, parseDate } from '#shared/units/time';
import type { Exchange } from '../exchange';
import {
  checkEligible,
  checkReceiptsHeld,
  checkWholeLots,
  dollars,
  freeCollateral,
  whyUnaffordable,
} from './goldChecks';

const spotNow = ({ underlyings }: Exchange): string => underlyings.require('GOLD').fixingNow();

function checkBankLimit({ gold, rules }: Exchange, bank: string, amount: Money): void {
  const limit = new Money(rules.gold.collateral.bankLimit);
  const exposure = gold.collateral.exposureTo(bank);
  const room = Money.max(NO_MONEY, limit.minus(exposure));
  if (amount.lte(room)) return;
  const message =
    `IIBX limits its exposure to one bank to ${dollars(limit)}, and already holds ${dollars(exposure)} ` +
    `from ${bank}. There is room for ${dollars(room)}.`;
  throw new Refusal('NOT_ELIGIBLE', message, 'amount', room.gt(0) ? [moneyText(room)] : undefined);
}

export const COLLATERAL_HANDLERS: Handlers<typeof COLLATERAL_REQUESTS, Exchange> = {
  'collateral.lodge': (exchange, { kind, amount, ...request }) => {
    const { members, clock, gold } = exchange;
    const member = members.require(request.member);
    const bank = request.bank.trim();
    if (bank === '') throw new Refusal('INVALID_COMMAND', 'The issuing bank needs a name.', 'bank');
    const expires = request.expires === undefined ? null : parseDate(request.expires);
    if (expires !== null && expires < clock.today) {
      throw new Refusal('INVALID_COMMAND', `It has already expired, on ${displayDate(expires)}.`, 'expires');
    }
    if (kind === 'letterOfCredit') checkBankLimit(exchange, bank, new Money(amount));
    return { id: gold.collateral.add(member, { kind, bank, amount, expires }) };
  },

  'collateral.pledge': (exchange, request) => {
    const { members, gold } = exchange;
    const { lots } = request;
    const account = members.requireAccount(request.member, request.client);
    checkEligible(account, 'sell', 'pledge receipts');
    checkWholeLots(lots);
    checkReceiptsHeld(exchange, account, request, lots);
    gold.vault.add(account, request, -lots);
    return {
      id: gold.collateral.add(account.member, {
        kind: 'receipts',
        account: account.id,
        lots,
        ...gradeOf(request),
      }),
    };
  },

  'collateral.release': (exchange, request) => {
    const { members } = exchange;
    const { collateral, vault } = exchange.gold;
    const member = members.require(request.member);
    const item = collateral.itemsOf(member).find(({ id }) => id === request.id);
    if (!item)
      throw new Refusal('NOT_FOUND', `Member ${member.code} has no collateral item ${request.id}.`, 'id');
    const lost = collateral.worth(member).total.minus(collateral.worth(member, { without: item }).total);
    const free = freeCollateral(exchange, member);
    if (lost.gt(free)) {
      const message = `Releasing it takes ${dollars(lost)} off the collateral, of which ${dollars(free)} is free.`;
      throw new Refusal('MARGIN_SHORT', message, 'id');
    }
    collateral.remove(item);
    if (item.kind === 'receipts') vault.add(members.accountById(item.account), item, item.lots);
  },

  'receipts.deposit': ({ members, gold }, request) => {
    const account = members.requireAccount(request.member, request.client);
    if (account.category !== 'qualifiedSupplier') {
      const message = `Only a qualified supplier may deposit bars. Client ${account.code} is not one.`;
      throw new Refusal('NOT_ELIGIBLE', message, 'client');
    }
    checkWholeLots(request.lots);
    gold.vault.add(account, request, request.lots);
  },

  'receipts.buy': (exchange, request) => {
    const { members, gold, rules } = exchange;
    const { lots } = request;
    const account = members.requireAccount(request.member, request.client);
    checkEligible(account, 'sell', 'buy receipts to deliver or pledge');
    checkWholeLots(lots);
    const cost = barValue(rules, new Money(spotNow(exchange)), request);
    const why = whyUnaffordable(exchange, account.member, cost);
    if (why) throw new Refusal('MARGIN_SHORT', `${lots} kg costs ${dollars(cost)}, but ${why}.`, 'lots');
    gold.vault.move('outside', account, request, lots);
    gold.funds.pay(
      account.member,
      'outside',
      cost,
      `Receipts for ${account.code}: ${lots} kg of ${displayGrade(request)}`,
    );
    return { cost: moneyText(cost) };
  },

  'query.collateral': (exchange, request) => {
    const { members, gold, rules } = exchange;
    const { collateral } = gold;
    const { haircutPercent, cashPercent, bankLimit } = rules.gold.collateral;
    const member = members.require(request.member);
    const value = collateral.worth(member);
    return {
      cash: moneyText(member.margin.USD.cash),
      cashEquivalents: moneyText(value.cashEquivalents),
      receiptsValue: moneyText(value.receipts),
      receiptsCounted: moneyText(value.counted),
      total: moneyText(value.total),
      receiptPrice: moneyText(collateral.receiptPrice),
      spot: spotNow(exchange),
      concentration: gold.concentration.onMember(member)?.working ?? null,
      haircutPercent,
      cashPercent,
      items: collateral.itemsOf(member).map((item) => ({
        id: item.id,
        kind: item.kind,
        description: collateral.describe(item),
        marketValue: moneyText(collateral.marketValue(item)),
        value: moneyText(collateral.afterHaircut(item)),
        expires: item.kind === 'receipts' || item.expires === null ? null : formatDate(item.expires),
      })),
      banks: collateral.banksOf(member).map((bank) => ({
        bank,
        exposure: moneyText(collateral.exposureTo(bank)),
        limit: moneyText(new Money(bankLimit)),
      })),
      receipts: gold.vault.view(member),
      holders: [...member.accounts.values()]
        .filter((account) => whyIneligible(account, 'sell') === null)
        .map(({ code, category }) => ({ client: code, mayDeposit: category === 'qualifiedSupplier' })),
    };
  },
};
