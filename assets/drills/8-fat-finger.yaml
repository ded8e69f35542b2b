title: A fat-finger trade and its annulment
summary: An order goes in at the top of the band. Ask for annulment in time, and deal with the position.
date: 2023-10-17
time: 10:00
ends: 17:05
seed: fatFinger
speed: 5
checks: { priceReasonability: false }
contracts: [EURINR23OCTFUT]
collateral: { INR: 20000000 }
clients:
  - { client: OWN, name: Own account, clientType: OWN }

briefing: |
  In a minute a colleague will mistype an order, and your own account will buy 1,000 lots of EURINR far above the
  market. Price reasonability would normally refuse it. The check is switched off for this drill.

  A request for annulment must come within 30 minutes of the trade, which must be worth Rs 20 lakh or more. The fee
  is 5% of its value, from Rs 1 lakh to Rs 10 lakh, whatever the outcome, and a member gets one request a quarter.

  Work out whether it is worth the fee, and act. Success resets the trade's price. It does not take the position away.

events:
  - at: 10:00
    shock: { underlying: EURINR, percent: -0.2, overMinutes: 0.5 }
  - at: 10:01
    news: EURINR October prints 3% above the market in a single trade.
    strayOrder: { client: OWN, contract: EURINR23OCTFUT, side: buy, lots: 1000, price: 90.1000 }
  - at: 11:00
    news: Weak factory orders in Europe pull the euro down.
    shock: { underlying: EURINR, percent: -0.7, overMinutes: 30 }

goals:
  - text: Ask for the trade's annulment within 30 minutes
    hint: Find the trade in the trade book, then open Annulment from the command palette. The member's admin asks.
    by: 10:31
    event: { type: annulment.updated }
  - text: Sell the unwanted 1,000 lots by 11:00
    hint: The book is thin. Sell a few hundred lots at a time.
    from: 10:02
    by: 11:00
    when: ever
    position: { contract: EURINR23OCTFUT, least: 0, most: 0 }
  - text: Have the trade's price reset
    hint: The counterparty must agree, and the exchange decides at the close. Skip to the end.
    event: { type: annulment.updated, status: priceReset }
  - text: Finish with no position
    position: { contract: EURINR23OCTFUT, least: 0, most: 0 }

debrief: |
  The trade was worth Rs 9 crore and lost nearly Rs 30 lakh at once, so the largest fee, Rs 10 lakh, was worth paying.
  On a tenth of the size the loss would have been Rs 3 lakh and the fee Rs 4.5 lakh. The result shown here is
  before the fee, which is in the ledger.

  The exchange examines a request only if the price was a whole band's width from the trade before it, the contract had
  20 other trades that day, and the counterparty agrees. Even then the trade stands, at the day's average price.
  The position was yours all along, and had to be closed like any other.

  Prevention is cheaper: set single-order limits for each dealer.
