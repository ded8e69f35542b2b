import { Refusal } from '#shared/protocol/refusal';
import type { ExchangeRequest } from '#shared/protocol/requests';
import type { Attributed } from '#shared/protocol/roles';
import type { NoticeView } from '#shared/protocol/views/operator';
import { expectDefined } from '../collections';
import type { Exchange } from '../exchange';
import { instrumentOf } from '../listing/contract';
import { BUY, SELL, type Order } from '../matching/order';
import type { Deal } from '../matching/tradeLog';
import type { Account } from '../membership/account';
import type { Origin } from '../orders/checks';
import { checkClientMargin } from './admin/clientMargin';
import { Turnover, type DealerBook } from './admin/dealerBook';
import { checkCompliant, checkTerminal } from './admin/origin';
import { Permissions } from './admin/permissions';
import { checkUserLimits } from './admin/userLimits';
import { Annulments } from './annulment/annulments';
import { Reviews } from './annulment/reviews';
import { AuditLog } from './audit';
import { ClientFills } from './corrections/clientFills';
import { GiveUps } from './corrections/giveUps';

function bookFor({ user, account, contract }: Order): DealerBook | undefined {
  if (user === '') return undefined;
  return account.member.users.get(user)?.books.open(contract.underlying, instrumentOf(contract));
}

/**
 * The members' own controls and the exchange's procedures. The checks and hooks run for every order, so each
 * does next to nothing unless the order names a user or a CP code, or its client has a limit.
 */
export class Compliance {
  readonly permissions: Permissions;
  readonly giveUps: GiveUps;
  readonly annulments: Annulments;
  readonly reviews: Reviews;
  readonly audit: AuditLog;
  readonly fills: ClientFills;
  notices: NoticeView[] = [];

  constructor(private readonly exchange: Exchange) {
    this.permissions = new Permissions(exchange);
    this.giveUps = new GiveUps(exchange);
    this.annulments = new Annulments(exchange);
    this.reviews = new Reviews(exchange);
    this.audit = new AuditLog(exchange);
    this.fills = new ClientFills(exchange);
  }

  beginDay(): void {
    this.fills.clear();
    for (const { users } of this.exchange.members.all) {
      for (const user of users.values()) for (const book of user.books.all()) book.traded = new Turnover();
    }
  }

  /** The "client and user" step of the checks. */
  checkOrigin(account: Account, { user, cpCode }: Origin): void {
    checkCompliant(account);
    if (user !== undefined) checkTerminal(this.exchange, account, user);
    if (cpCode !== undefined) this.giveUps.checkCode(account, cpCode);
  }

  /** The "member's own limits" step, for an order or the legs of one. `replaces` is the order being modified. */
  checkLimits(orders: readonly Order[], replaces?: Order): void {
    const first = orders[0];
    if (!first) return;
    const { account, contract } = first;
    const { venue } = contract.underlying;
    if (first.cpCode !== '' && venue.name !== 'BSE') {
      throw new Refusal(
        'NOT_ELIGIBLE',
        `${venue.name} has no give-up, so its orders take no CP code.`,
        'cpCode',
      );
    }
    const user = first.user === '' ? undefined : account.member.users.get(first.user);
    if (user) checkUserLimits(user, orders, replaces);
    const limit = venue.currency === 'INR' ? account.marginLimits.INR : account.marginLimits.USD;
    if (limit === null) return;
    checkClientMargin(
      this.exchange,
      account,
      limit,
      orders,
      replaces?.account === account ? replaces : undefined,
    );
  }

  /** A member's order has other open lots, or another price. Also runs on load. */
  onOrderChange(order: Order): void {
    bookFor(order)?.pending.recount(order);
  }

  onTrade(deal: Deal, buy: Order, sell: Order): void {
    this.countForDealers(deal, buy, sell, 1);
    if (buy.cpCode === '' && sell.cpCode === '') return;
    const trade = expectDefined(this.exchange.trades.today.holdById(deal.id), `trade ${deal.id}`);
    if (buy.cpCode !== '') this.giveUps.giveUp(trade, 'buy');
    if (sell.cpCode !== '') this.giveUps.giveUp(trade, 'sell');
  }

  /** Adds a trade to the day's totals of the dealers behind its orders, or takes it out again. */
  countForDealers(
    { price, lots }: Pick<Deal, 'price' | 'lots'>,
    buy: Order | undefined,
    sell: Order | undefined,
    sign: 1 | -1,
  ): void {
    if (buy) bookFor(buy)?.traded.addFill(BUY, sign * lots, price);
    if (sell) bookFor(sell)?.traded.addFill(SELL, sign * lots, price);
  }

  /** After every accepted command other than order entry. */
  afterCommand(request: ExchangeRequest & Attributed): void {
    if (request.by) this.audit.record(request.by, request);
  }

  save() {
    return {
      permissions: structuredClone(this.permissions.all),
      cpCodes: this.giveUps.save(),
      annulments: structuredClone(this.annulments.all),
      notices: [...this.notices],
      audit: this.audit.save(),
    };
  }

  /** Runs after members are loaded, and before orders and trades. */
  load(saved: ReturnType<Compliance['save']>): void {
    this.permissions.all = structuredClone(saved.permissions);
    this.giveUps.load(saved.cpCodes);
    this.annulments.all = structuredClone(saved.annulments);
    this.notices = [...saved.notices];
    this.audit.load(saved.audit);
  }
}
