import type { Handlers } from '#shared/protocol/requests';
import type { GOLD_REQUESTS } from '#shared/protocol/requests/gold';
import { Refusal } from '#shared/protocol/refusal';
import { initialPercent } from '#shared/rulebook/goldMargins';
import { displayDate } from '#shared/units/time';
import type { Exchange } from '../exchange';
import { monthlyFutures } from '../listing/listing';
import { readPrice } from '../orders/checks';
import { COLLATERAL_HANDLERS } from './collateralHandlers';
import { DEFAULT_HANDLERS } from './defaultHandlers';
import { goldOf } from './delivery';
import { DELIVERY_HANDLERS } from './deliveryHandlers';
import { readPercent, requireGoldFuture } from './goldChecks';

export const GOLD_HANDLERS: Handlers<typeof GOLD_REQUESTS, Exchange> = {
  ...COLLATERAL_HANDLERS,
  ...DELIVERY_HANDLERS,
  ...DEFAULT_HANDLERS,

  'gold.setMargins': (exchange, request) => {
    const { gold, clock } = exchange;
    const read = (field: keyof typeof gold.imposed): number =>
      readPercent(request[field] ?? gold.imposed[field], field);
    gold.imposed = {
      additionalPercent: read('additionalPercent'),
      specialLongPercent: read('specialLongPercent'),
      specialShortPercent: read('specialShortPercent'),
    };
    exchange.emit({ type: 'gold.marginsSet', time: clock.text, ...gold.imposed });
  },

  'gold.setSettlementPrice': (exchange, { contract: symbol, price }) => {
    const { gold, clock, venues } = exchange;
    const contract = requireGoldFuture(exchange, symbol);
    if (!venues.IIBX.calendar.isTradingDay(clock.today)) {
      throw new Refusal(
        'MARKET_CLOSED',
        `IIBX does not trade on ${displayDate(clock.today)}, so it has no price to settle.`,
      );
    }
    if (contract.series.expiry === clock.today) {
      throw new Refusal(
        'INVALID_COMMAND',
        `${symbol} expires today, and settles at the closing spot.`,
        'contract',
      );
    }
    if (price === undefined) gold.staffPrices.delete(symbol);
    else gold.staffPrices.set(symbol, readPrice(contract, price, 'price'));
  },

  'query.goldClearing': (exchange) => {
    const { gold, members, rules } = exchange;
    const underlying = goldOf(exchange);
    return {
      ...gold.imposed,
      initialPercent: initialPercent(rules, underlying.sigma).toFixed(4),
      staffPrices: monthlyFutures(underlying).map(({ symbol }) => {
        const price = gold.staffPrices.get(symbol);
        return { contract: symbol, price: price === undefined ? null : underlying.priceText(price) };
      }),
      funds: gold.funds.save(),
      receipts: { ...gold.vault.house },
      shortfalls: members.all.flatMap((member) => gold.shortfalls.view(member) ?? []),
    };
  },
};
