import { expect, it } from 'vitest';
import { NO_ORDER, TradeList, TradeLog } from '#main/exchange/matching/tradeLog';
import { Random } from '#shared/units/random';

const accounts = [0, 1, 2].map((id) => ({ id, member: { orders: { at: (place) => `order ${place}` } } }));
const contracts = [{ symbol: 'X' }, { symbol: 'Y' }];

function filledLog(count) {
  const random = Random.stream('1', 'trades');
  const any = (items) => items[random.integer(0, items.length - 1)];
  const log = new TradeLog(accounts);
  const deals = Array.from({ length: count }, (_, i) => ({
    id: 2 * i + 1,
    time: 1_696_000_000_000 + i * any([1, 1000, 2 ** 32]),
    contract: any(contracts),
    price: any([33_300, 0, -4, 2 ** 40]),
    lots: any([1, 10_000, 2 ** 31]),
    previousPrice: any([null, 0, 33_299, 2 ** 31 - 1, -(2 ** 31) - 1]),
    buyer: any(accounts),
    buyOrderPlace: any([NO_ORDER, 0, i]),
    seller: any(accounts),
    sellOrderPlace: any([NO_ORDER, 0, i]),
  }));
  for (const deal of deals) log.add(deal);
  return { log, deals };
}

it('gives back every trade as it was made, however large its figures', () => {
  const { log, deals } = filledLog(1500);
  const party = (account, place) => ({
    account,
    booked: account,
    giveUp: null,
    order: place === NO_ORDER ? undefined : `order ${place}`,
  });
  expect([...log]).toEqual(
    deals.map(({ buyer, buyOrderPlace, seller, sellOrderPlace, ...facts }) => ({
      ...facts,
      buy: party(buyer, buyOrderPlace),
      sell: party(seller, sellOrderPlace),
      originalPrice: null,
      annulled: false,
    })),
  );
});

it('shows every reader a change to a trade that is held', () => {
  const { log } = filledLog(20);
  const list = new TradeList(log);
  for (const place of [2, 9]) list.append(place);
  const trade = log.holdById(11);
  trade.annulled = true;
  list.include(trade);
  list.include(trade);
  expect(list.slice().map(({ id, annulled }) => [id, annulled])).toEqual([
    [5, false],
    [11, true],
    [19, false],
  ]);
  expect(log.allHeld().filter(({ annulled }) => annulled)).toEqual([trade]);
  expect([list.find(11), list.find(13), log.holdById(12)]).toEqual([trade, undefined, undefined]);
});
