import { Refusal } from '#shared/protocol/refusal';
import type { Handlers } from '#shared/protocol/requests';
import type { RISK_REQUESTS } from '#shared/protocol/requests/risk';
import type { MarginView } from '#shared/protocol/views/risk';
import { displayMoney, Money, moneyText, sumMoney } from '#shared/units/money';
import type { Exchange } from '../exchange';
import { exposureViews } from './exposure';
import { heldByOrders } from './goldPreTrade';
import { marginOf, portfoliosOf, standingOf, utilisationOf, type Standing } from './margin';
import type { MarginAccount } from './marginAccount';
import { marginText } from './marginParts';
import { limitUsageViews } from './positionLimits';
import { dayProfitOf } from './valuation';

export function marginView(exchange: Exchange, { account, margin, collateral }: Standing): MarginView {
  const positions = [...account.member.accounts.values()]
    .flatMap((client) => client.tradedPositions())
    .filter(({ contract }) => contract.underlying.venue.currency === account.currency);
  return {
    ...marginText(margin),
    collateral: moneyText(collateral),
    utilisationPercent: moneyText(utilisationOf(margin.total, collateral)),
    riskReduction: account.isRestricted,
    free: moneyText(collateral.minus(margin.total)),
    dayProfit: moneyText(sumMoney(positions.map((position) => dayProfitOf(exchange, position)))),
  };
}

/** Tries the withdrawal and puts the cash back, since what IIBX's other collateral counts for depends on cash. */
function checkWithdrawal(exchange: Exchange, account: MarginAccount, amount: Money): void {
  const { cash, currency } = account;
  const show = (money: Money): string => displayMoney(money, currency);
  if (amount.gt(cash)) throw new Refusal('MARGIN_SHORT', `The cash balance is only ${show(cash)}.`, 'amount');
  account.cash = cash.minus(amount);
  const after = [account, account.head].map((each) => {
    const { margin, collateral } = standingOf(exchange, each);
    const needed = currency === 'USD' ? margin.total.plus(heldByOrders(exchange, each)) : margin.total;
    return { member: each.member.code, needed, collateral };
  });
  account.cash = cash;
  const short = after.find(({ needed, collateral }) => needed.gt(collateral));
  if (!short) return;
  const message =
    `That would leave member ${short.member} with collateral of ${show(short.collateral)} ` +
    `against margin of ${show(short.needed)}${currency === 'USD' ? ', open orders included' : ''}.`;
  const most = amount.minus(short.needed).plus(short.collateral);
  throw new Refusal('MARGIN_SHORT', message, 'amount', most.gt(0) ? [moneyText(most)] : undefined);
}

export const RISK_HANDLERS: Handlers<typeof RISK_REQUESTS, Exchange> = {
  'collateral.deposit': ({ members, clearing }, { member, currency, amount }) =>
    clearing.funds.post(members.require(member).margin[currency], new Money(amount), 'Deposit'),

  'collateral.withdraw': (exchange, { member, currency, amount }) => {
    const account = exchange.members.require(member).margin[currency];
    checkWithdrawal(exchange, account, new Money(amount));
    exchange.clearing.funds.post(account, new Money(amount).neg(), 'Withdrawal');
  },

  'query.margin': (exchange, { member, currency }) =>
    marginView(exchange, standingOf(exchange, exchange.members.require(member).margin[currency])),

  'query.marginDetail': (exchange, { member, currency }) => {
    const { accounts, margin } = exchange.members.require(member);
    const { firstWarningPercent, secondWarningPercent, enterPercent, leavePercent } =
      exchange.rules.riskReduction;
    return {
      clients: [...accounts.values()]
        .map((account) => ({
          client: account.code,
          ...marginText(marginOf(exchange, account, currency)),
          portfolios: portfoliosOf(exchange, account, currency).map(([underlying, portfolio]) => ({
            underlying: underlying.symbol,
            ...marginText(portfolio.margin),
            ...portfolio.explain(),
          })),
        }))
        .filter(({ total, portfolios }) => portfolios.length > 0 || Number(total) > 0),
      tradingMembers: margin[currency].cleared.map((each) => ({
        member: each.member.code,
        ...marginView(exchange, standingOf(exchange, each)),
      })),
      thresholds: { warnPercents: [firstWarningPercent, secondWarningPercent], enterPercent, leavePercent },
    };
  },

  'query.positionLimits': (exchange, { member }) =>
    limitUsageViews(exchange, exchange.members.require(member)),

  'query.exposure': (exchange, request) =>
    exposureViews(exchange, exchange.members.accountsOf(request.member, request.client), request),
};
