const USDINR = 'USDINR23OCTFUT';

/** A session in which the desk makes `trades` trades, a thousand to a basket. */
export function longDay(trades) {
  const terms = (side, lots, price) => ({ contract: USDINR, side, lots, price });
  const commands = [
    { type: 'member.add', member: 'M2', collateral: { INR: '10000000000' } },
    { type: 'client.add', member: 'M2', client: 'B', pan: 'BBBPB0002B' },
    { type: 'price.setBase', contract: USDINR, price: '83.2500' },
  ];
  for (let batch = 0; batch < trades / 1000; batch++) {
    const [side, other] = batch % 2 ? ['buy', 'sell'] : ['sell', 'buy'];
    const price = (83 + ((batch * 37) % 200) / 400).toFixed(4);
    const orders = Array.from({ length: 1000 }, (_, n) => ({
      ref: `${batch}-${n}`,
      client: n % 3 ? 'OWN' : 'IMPORTER',
      ...terms(side, 1 + (n % 5), price),
    }));
    commands.push(
      { type: 'order.place', ref: `${batch}`, member: 'M2', client: 'B', ...terms(other, 3000, price) },
      { type: 'basket.place', member: 'DESK', orders },
    );
  }
  return { market: 'empty', checks: { reversalTrade: false, priceReasonability: false }, commands };
}
