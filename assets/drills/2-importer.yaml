title: Hedging an importer
summary: A client owes USD 500,000 in November. Fix the rupee cost before the market moves.
date: 2023-10-03
time: 10:00
ends: 15:00
seed: importer
speed: 10
contracts: [USDINR23NOVFUT, USDINR23OCTFUT]
collateral: { INR: 3000000 }
clients:
  - { client: IMPORTER, name: An importer }
exposures:
  - { underlying: USDINR, lots: -500 }

briefing: |
  Your client must pay a supplier USD 500,000 at the end of November. Every paisa that the dollar gains adds
  Rs 5,000 to that bill.

  Hedge it with futures by 10:30, and keep the hedge on until 15:00. Decide which side, which month and how many
  lots: one lot is USD 1,000. Your result is the profit on the futures plus the change in the bill.

events:
  - at: 11:00
    news: Crude oil jumps on supply fears. Oil companies rush to buy dollars.
    shock: { underlying: USDINR, percent: 0.9, overMinutes: 20 }
  - at: 13:00
    news: State-run banks are seen selling dollars, and the rupee steadies.
    shock: { underlying: USDINR, percent: -0.3, overMinutes: 15 }

stops:
  - { at: 10:30, label: the deadline }

goals:
  - text: Buy at least 450 lots of the month in which the bill falls due
    hint: The client loses if the dollar rises, so the hedge must gain when it does.
    by: 10:30
    trade: { contract: USDINR23NOVFUT, side: buy, lots: 450 }
  - text: Stay between 90% and 110% hedged from 10:30
    hint: More than the exposure is a bet of its own. Do not take the profit on the hedge early.
    from: 10:30
    when: always
    hedge: { least: 90, most: 110 }
  - text: Lose no more than Rs 75,000 on the bill and the hedge together
    result: { least: -75000 }

debrief: |
  Compare the two lines of the result chart. Unhedged, the bill followed the dollar. With 500 lots bought, the
  futures gain what the bill loses, and the result stays almost level from the moment that the hedge goes on.

  The November future cost about 22 paise more than spot. That is the carry, the gap between rupee and dollar
  interest rates until expiry, and it is the price of fixing the rate. It is no forecast.

  A hedge also gives up the gain when the rupee recovers. Futures are settled in cash every day while the bill
  is paid only in November, so a hedger needs spare collateral for the days when the futures lose.
