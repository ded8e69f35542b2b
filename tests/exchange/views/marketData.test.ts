import { expect, it } from 'vitest';
import { BookFeed } from '#main/exchange/views/marketData';
import { Random } from '#shared/units/random';
import { OCT, openDesk } from '../../support/exchange';
import { FeedBook } from '../../support/feedBook';

function following(detail) {
  const random = Random.stream(detail, 'feed');
  const any = (items) => items[random.integer(0, items.length - 1)];
  const desk = openDesk();
  const contract = desk.exchange.listing.require(OCT);
  const trade = (count) => {
    for (let i = 0; i < count; i++) {
      const [client, side] = [any(['A', 'B', 'C']), any([1, -1])];
      const live = any(desk.exchange.members.require(`M${client}`).liveOrders());
      const price = contract.priceText(contract.base + side * random.integer(-12, 2));
      const change = any([{ type: 'order.cancel' }, { type: 'order.modify', lots: random.integer(1, 9) }]);
      if (live && random.chance(0.4)) desk.send({ member: `M${client}`, ref: live.ref, ...change });
      else
        desk.place(side > 0 ? 'buy' : 'sell', client, random.integer(2, 9), price, {
          revealedLots: any([undefined, 2]),
        });
    }
  };
  const own = () => {
    const { bids, asks } = desk.query('depth', { contract: OCT, levels: detail === 'bestFive' ? 5 : 1000 });
    return { bids, asks };
  };
  trade(50);
  const [feed, book] = [new BookFeed(contract, detail), new FeedBook()];
  const read = () => feed.next().forEach((row) => book.apply(row));
  return { desk, contract, trade, own, feed, book, read };
}

it.each(['orders', 'levels', 'netted', 'bestFive'])(
  "rebuilds the exchange's own book from the %s feed",
  (detail) => {
    const { contract, trade, own, book, read } = following(detail);
    for (let round = 0; round < 150; round++) {
      read();
      expect([book.hasGap, book.depth()]).toEqual([false, own()]);
      if (detail === 'orders') {
        expect([...book.side('buy'), ...book.side('sell')].map(({ orderId }) => orderId)).toEqual(
          contract.book.orders().map(({ id }) => id),
        );
      }
      trade(round % 7);
    }
  },
);

it.each(['orders', 'levels', 'netted'])(
  'shows a gap in the %s feed, and recovers from a snapshot',
  (detail) => {
    const { desk, trade, own, feed, book, read } = following(detail);
    read();
    trade(10);
    feed.next();
    trade(10);
    read();
    expect(book.hasGap).toBe(true);
    trade(10);
    book.apply(desk.query('book', { contract: OCT, detail }));
    trade(10);
    read();
    expect([book.hasGap, book.depth()]).toEqual([false, own()]);
  },
);

it('starts a reader that has fallen far behind on a new snapshot', () => {
  const { desk, feed, read } = following('levels');
  read();
  for (let i = 0; i < 2600; i++) {
    desk.buy('A', 1, '82.00', { ref: `far${i}` });
    desk.ok({ type: 'order.cancel', member: 'MA', ref: `far${i}` });
  }
  expect(feed.next()).toEqual([desk.query('book', { contract: OCT, detail: 'levels' })]);
});
