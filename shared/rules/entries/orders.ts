import { chosen, elsewhere, master, type Topic } from '../rule';

export const ORDERS: Topic = {
  title: 'Orders',
  rules: [
    {
      id: 'priority',
      title: 'Priority, modifying and cancelling',
      refusals: ['ORDER_NOT_FOUND', 'DUPLICATE_REF', 'LOTS_INVALID'],
      cancellations: ['USER'],
      statements: [
        master('1.2.6', 'Orders match by price, then by time.'),
        chosen("A trade is at the resting order's price."),
        chosen(
          'In a modify, lots is the new total and must be above what has filled. Fewer lots at the same price keeps the place in the queue. Any other change loses it, and may trade at once. A refused modify leaves the order as it was.',
        ),
        chosen(
          "An order's reference must be unique within its member and day. Only a live order can be modified or cancelled.",
        ),
      ],
    },
    {
      id: 'retention',
      title: 'Retention: day, session and IOC',
      cancellations: ['IOC', 'END_OF_SESSION', 'END_OF_DAY', 'DISCONNECTED'],
      statements: [
        master(
          '1.1',
          'An order lasts to the end of the day, to the end of the session, or is immediate or cancel (IOC).',
        ),
        chosen(
          'An end-of-session order lapses at a halt as well as at the close. A day order outlasts a halt. Either can also be marked to be cancelled when its terminal disconnects.',
        ),
      ],
    },
    {
      id: 'market-orders',
      title: 'Market orders',
      cancellations: ['NO_OPPOSITE'],
      statements: [
        master('1.1', 'A market order carries a protection percentage.'),
        elsewhere(
          'It trades no further than that beyond the best opposite price at entry: {orders.protectionPercent}% unless it says otherwise. The rest becomes a limit order at its last fill. With nothing opposite it is cancelled.',
        ),
      ],
    },
    {
      id: 'stops',
      title: 'Stop loss, OCO and BOC orders',
      refusals: ['TRIGGER_INVALID'],
      cancellations: ['BOOK_OR_CANCEL'],
      statements: [
        master(
          '1.1',
          'One-cancels-the-other (OCO) is a single order with a limit and a trigger: a limit order and a stop loss market order in one. Book or cancel (BOC) may only rest, so it is cancelled if any of it would trade on entry.',
        ),
        elsewhere(
          "An OCO buy's trigger is above its limit, and a sell's below. When the trigger trades, what is left becomes a market order, and rests at the last traded price if nothing is opposite.",
        ),
        chosen(
          "A buy stop fires on a trade at or above its trigger, and a sell stop at or below. With a price it becomes a limit order, and without one a market order. A buy's trigger may not be above its price, nor a sell's below. A trigger that the last trade has already reached is refused.",
        ),
        chosen(
          'Stops fire once the incoming order has finished, one at a time in order of entry. Any that they set off queue behind.',
        ),
      ],
    },
    {
      id: 'revealed-lots',
      title: 'Revealed lots',
      refusals: ['REVEALED_INVALID'],
      statements: [
        master('1.1', 'An order may reveal only part of its lots.'),
        elsewhere(
          'The part must be at least {orders.leastRevealedPercent}% of the order. An incoming order trades its whole size. A resting one shows a slice at a time, and each new slice goes to the back of its price level.',
        ),
      ],
    },
    {
      id: 'spreads',
      title: 'Calendar spreads, straddles and paired options',
      statements: [
        master(
          '1.2.2',
          'Buying a calendar spread sells the near month and buys the far one. Every two monthly futures have a spread, until the near one expires.',
        ),
        master(
          '1.2.3 and 1.2.4',
          'A straddle or a paired option trades two options of one underlying and expiry in a single order.',
        ),
        elsewhere(
          "A spread's price is far less near, and may be zero or negative. It matches in its own book and, by implication, against its legs' books. At one price, real orders go before implied ones.",
        ),
        elsewhere(
          'Buying a straddle buys the call and the put. Buying a paired option buys the call and sells the put.',
        ),
        chosen(
          'When two such orders meet, the near month prints at its last price or else its base price, and a call at its base price plus the change in its theoretical price. The other leg makes up the price exactly, and both stay inside their bands.',
        ),
      ],
    },
    {
      id: 'multi-leg',
      title: 'Multi-leg orders',
      refusals: ['MULTILEG_NOT_MATCHED'],
      statements: [
        master(
          '1.2.1',
          'Two to four legs trade together, fully or in part. If they cannot all match, the whole order is rejected.',
        ),
        elsewhere(
          "It never rests. It trades as many whole multiples of the legs' ratio as every leg can fill, and the rest is cancelled.",
        ),
        chosen('The legs are limit orders in different futures or options of one venue.'),
      ],
    },
    {
      id: 'mass-quotes',
      title: 'Mass quotes',
      cancellations: ['DISCONNECTED'],
      statements: [
        master(
          '1.2.6',
          'One API request can place up to 99 quotes, for one client in one product. Each is fully revealed, lasts the session, and is deleted when its login disconnects. If one side of a quote is rejected, so is the other.',
        ),
      ],
      notSimulated:
        "BSE's binary ETI protocol and its EOBI, EMDI, MDI and NFCAST feeds. The simulator's API is JSON over a WebSocket.",
    },
  ],
};
