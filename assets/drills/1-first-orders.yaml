title: First orders
summary: Buy at the market, rest a limit order, change it, guard a position with a stop, and finish flat.
date: 2023-10-03
time: 10:00
ends: 10:30
seed: first
contracts: [USDINR23OCTFUT]
collateral: { INR: 1000000 }
clients:
  - { client: OWN, name: Own account, clientType: OWN }

briefing: |
  You have Rs 10 lakh of collateral and half an hour in the October USDINR future. One lot is USD 1,000, and
  one tick of 0.0025 is Rs 2.50 on a lot.

  Work through the goals in order. Each is ticked off when the exchange's own records show it. Select the
  contract, then press F1 to buy or F2 to sell. Your live orders are under F3.

goals:
  - text: Buy 10 lots with a market order
    hint: Press F1, type 10, and set the order type to Market. It takes the best offers at once.
    trade: { contract: USDINR23OCTFUT, side: buy, orderType: market, lots: 10 }
  - text: Guard the position with a sell stop loss order
    hint: Press F2 and choose Stop loss. Its trigger must be below the last trade; try 40 ticks below.
    event: { type: order.accepted, orderType: stop, side: sell }
  - text: Change the price or size of a live order
    hint: Offer 10 lots well above the market, select that order in the order book, and press Shift+F2.
    event: { type: order.modified }
  - text: Sell 10 lots with a limit order that waits in the book
    hint: Move your offer to the best ask. It fills only after the lots that were there before it.
    trade: { contract: USDINR23OCTFUT, side: sell, orderType: limit, rested: true, lots: 10 }
  - text: Cancel an order that you no longer need
    hint: Once you are flat, the stop would open a short position. Select it and press Shift+F1.
    event: { type: order.cancelled, reason: USER }
  - text: Finish with no position
    hint: This is judged at the end. Skip there when you are done.
    position: { contract: USDINR23OCTFUT, least: 0, most: 0 }

debrief: |
  A market order buys certainty: it fills at once and pays the spread. A resting limit order earns the spread,
  but it waits behind every earlier order at its price, and it tends to fill just as the market moves through it.

  A new price or a larger size sends an order to the back of the queue. Only cutting its size keeps its place.

  A stop is not in the book. It waits for a trade at its trigger, and it does not know that your position has
  gone, so cancel it when you close.
