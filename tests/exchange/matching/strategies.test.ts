import { describe, expect, it } from 'vitest';
import { Random } from '#shared/units/random';
import { NOV, OCT, openDesk, outcome } from '../../support/exchange';

const DEC = 'USDINR23DECFUT';
const SPREAD = 'USDINR23OCT23NOVFUT';
const CALL = 'USDINR23OCT83.25CE';
const PUT = 'USDINR23OCT83.25PE';

function curve(options = {}) {
  const desk = openDesk(options);
  for (const [contract, base] of [
    [NOV, '83.40'],
    [DEC, '83.55'],
    [CALL, '0.30'],
    [PUT, '0.35'],
  ])
    desk.setBase(contract, base);
  return desk;
}

const multileg = (desk, legs, fields = {}) =>
  desk.send({
    type: 'multileg.place',
    ref: 'm',
    member: 'MA',
    client: 'A',
    legs: legs.map(([contract, side, lots, price]) => ({ contract, side, lots, price })),
    ...fields,
  });

describe('calendar spreads', () => {
  it('sells the near month at its base and buys the far, between two spread orders', () => {
    const desk = curve();
    desk.sell('B', 2, '-0.05', { contract: SPREAD, ref: 's' });
    expect(outcome(desk.buy('A', 2, '0', { contract: SPREAD, ref: 'b' }))).toEqual([
      's×b 2@83.2500',
      'b×s 2@83.2000',
    ]);
    expect(desk.positions('A')).toMatchObject([
      { contract: OCT, netLots: -2 },
      { contract: NOV, netLots: 2 },
    ]);
  });

  it('trades a spread order against the two legs', () => {
    const desk = curve();
    desk.buy('B', 3, '83.25', { ref: 'near' });
    desk.sell('C', 2, '83.40', { contract: NOV, ref: 'far' });
    expect(desk.query('depth', { contract: SPREAD })).toMatchObject({
      asks: [],
      impliedAsks: [{ price: '0.1500', lots: 2 }],
    });
    expect(outcome(desk.buy('A', 5, '0.16', { contract: SPREAD, ref: 'a' }))).toEqual([
      'near×a 2@83.2500',
      'a×far 2@83.4000',
    ]);
  });

  it('trades a leg order against a spread and the other leg, after real orders at that price', () => {
    const desk = curve({ clients: ['A', 'B', 'C', 'D'] });
    desk.buy('A', 5, '0.15', { contract: SPREAD, ref: 'a' });
    desk.buy('B', 3, '83.25', { ref: 'near' });
    desk.buy('D', 1, '83.40', { contract: NOV, ref: 'real' });
    expect(outcome(desk.sell('C', 3, '83.39', { contract: NOV, ref: 'c' }))).toEqual([
      'real×c 1@83.4000',
      'near×a 2@83.2500',
      'a×c 2@83.4000',
    ]);
  });
});

describe('straddles and paired options', () => {
  it.each([
    ['STD', '0.70', 1],
    ['CNV', '-0.0725', -1],
  ])('splits a %s at %s into legs that make up its price', (suffix, price, putSign) => {
    const desk = curve();
    const trades = desk
      .trade('A', 'B', 4, price, `USDINR23OCT83.25${suffix}`)
      .filter(({ type }) => type === 'trade');
    const [call, put] = trades.map((trade) => Math.round(Number(trade.price) * 400));
    expect([trades.map(({ contract }) => contract), call + putSign * put]).toEqual([
      [CALL, PUT],
      Math.round(Number(price) * 400),
    ]);
    expect(desk.positions('A').map(({ netLots }) => netLots)).toEqual([4, 4 * putSign]);
  });
});

describe('multi-leg orders', () => {
  it('trades the most whole multiples of the ratio, hidden lots included', () => {
    const desk = curve();
    desk.sell('B', 9, '83.25', { ref: 'b' });
    desk.buy('C', 7, '83.40', { contract: NOV, ref: 'c', revealedLots: 4 });
    expect(
      outcome(
        multileg(desk, [
          [OCT, 'buy', 5, '83.25'],
          [NOV, 'sell', 10, '83.40'],
        ]),
      ),
    ).toEqual(['m×b 3@83.2500', 'c×m 4@83.4000', 'c×m 2@83.4000', 'm cancelled 2 IOC', 'm cancelled 4 IOC']);
  });

  it.each([
    [
      'MULTILEG_NOT_MATCHED',
      [
        [OCT, 'buy', 1, '83.25'],
        [NOV, 'sell', 1, '83.40'],
      ],
    ],
    [
      'CONTRACT_EXPIRED',
      [
        [OCT, 'buy', 1, '83.25'],
        ['USDINR23SEPFUT', 'sell', 1, '83.40'],
      ],
    ],
    [
      'LOTS_INVALID',
      [
        [OCT, 'buy', 1, '83.25'],
        [NOV, 'sell', 0.5, '83.40'],
      ],
    ],
    [
      'INVALID_COMMAND',
      [
        [OCT, 'buy', 1, '83.25'],
        ['GOLD23OCTFUT', 'sell', 1, '1850'],
      ],
    ],
    ['INVALID_COMMAND', [OCT, NOV, DEC, CALL, PUT].map((contract) => [contract, 'buy', 1, '1'])],
  ])('refuses with %s and changes nothing', (reason, legs) => {
    const desk = curve();
    desk.sell('B', 1, '83.25');
    desk.buy('A', 1, '83.40', { contract: NOV });
    const before = desk.state();
    expect([outcome(multileg(desk, legs)), desk.state() === before]).toEqual([reason, true]);
  });
});

it.each([1, 2])('never leaves a book crossed or a strategy part filled, on random flow %i', (seed) => {
  const random = Random.stream(String(seed), 'strategies');
  const any = (items) => items[random.integer(0, items.length - 1)];
  const clients = ['A', 'B', 'C', 'D'];
  const desk = curve({ clients });
  const spreads = [
    [SPREAD, OCT, NOV],
    ['USDINR23OCT23DECFUT', OCT, DEC],
    ['USDINR23NOV23DECFUT', NOV, DEC],
  ];
  const outrights = [OCT, NOV, DEC, CALL, PUT];
  const all = [
    ...outrights,
    ...spreads.map(([spread]) => spread),
    'USDINR23OCT83.25STD',
    'USDINR23OCT83.25CNV',
  ];
  const find = (symbol) => desk.exchange.listing.require(symbol);
  const priceIn = (symbol, side, through) =>
    find(symbol).priceText(find(symbol).base + (side === 'buy' ? 1 : -1) * random.integer(-5, through));
  const best = (symbol, side) => find(symbol).book.best(side)?.price ?? -side * Infinity;
  const strategies = new Map();
  let legTrades = 0;

  for (let step = 0; step < 2500; step++) {
    const [client, ref, selfTrade] = [any(clients), `o${step}`, any(['active', 'passive'])];
    const live = any(desk.exchange.members.require(`M${client}`).liveOrders());
    let reply;
    if (live && random.chance(0.2)) {
      const price = priceIn(live.contract.symbol, live.side > 0 ? 'buy' : 'sell', 3);
      reply = desk.send({
        member: `M${client}`,
        ref: live.ref,
        ...any([{ type: 'order.cancel' }, { type: 'order.modify', price }]),
      });
    } else if (random.chance(0.15)) {
      const legs = random
        .shuffled(outrights)
        .slice(0, random.integer(2, 4))
        .map((symbol) => {
          const side = any(['buy', 'sell']);
          return [symbol, side, 3 * random.integer(1, 3), priceIn(symbol, side, 30)];
        });
      strategies.set(
        ref,
        legs.map(([symbol, side, lots]) => [symbol, side === 'buy' ? lots : -lots]),
      );
      reply = multileg(desk, legs, { ref, member: `M${client}`, client, selfTrade });
    } else {
      const [contract, side] = [any(all), any(['buy', 'sell'])];
      if (find(contract).isStrategy())
        strategies.set(
          ref,
          find(contract).legs.map((leg) => [leg.contract.symbol, leg.sign]),
        );
      reply = desk.place(side, client, random.integer(2, 9), priceIn(contract, side, 2), {
        contract,
        ref,
        selfTrade,
        revealedLots: any([undefined, 1, 2]),
      });
    }

    const trades = reply.events?.filter(({ type }) => type === 'trade') ?? [];
    for (const each of new Set(trades.flatMap(({ buyRef, sellRef }) => [buyRef, sellRef]))) {
      const shares = strategies.get(each)?.map(([symbol, weight]) => {
        const inLeg = trades.filter(({ contract }) => contract === symbol);
        return (
          inLeg.reduce(
            (sum, { buyRef, sellRef, lots }) =>
              sum + lots * (Number(buyRef === each) - Number(sellRef === each)),
            0,
          ) / weight
        );
      });
      if (shares) expect({ step, shares: new Set(shares).size }).toEqual({ step, shares: 1 });
      if (shares) legTrades++;
    }
    const crossed = [
      ...all.filter((symbol) => best(symbol, 1) >= best(symbol, -1)),
      ...spreads.filter(
        ([spread, near, far]) =>
          best(spread, 1) >= best(far, -1) - best(near, 1) ||
          best(spread, -1) <= best(far, 1) - best(near, -1),
      ),
    ];
    expect({ step, crossed }).toEqual({ step, crossed: [] });
  }
  expect(legTrades).toBeGreaterThan(200);
});
