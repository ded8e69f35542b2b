title: Hedging a bond portfolio
summary: Protect Rs 20 crore of a 14-year bond with 10-year futures, matched by duration.
date: 2023-10-12
time: 10:00
ends: 14:00
seed: bonds
speed: 10
contracts: [718GS203323OCTFUT, 718GS203723OCTFUT]
collateral: { INR: 15000000 }
clients:
  - { client: INSURER, name: An insurer, clientType: INST, category: insurer }
exposures:
  - { underlying: 718GS2037, lots: 1000 }

briefing: |
  An insurer holds Rs 20 crore of face value of 7.18% GOI 2037, the equal of 1,000 lots. Inflation figures are due
  at 11:00, and it fears that yields will rise. Its mandate allows only the ten-year future, 718GS203323OCTFUT.

  Hedge the holding by 10:45. Lot for lot will not do, since the longer bond loses more for each basis point.
  Contract information gives each bond's price and modified duration. The lots you need are 1,000 times the ratio
  of price × duration for the two.

events:
  - at: 11:00
    news: Inflation comes in well above forecasts, and yields rise along the curve.
    shock: { underlying: 718GS2033, basisPoints: 22, overMinutes: 15 }

stops:
  - { at: 10:45, label: the deadline }

goals:
  - text: Sell at least 1,000 lots of the ten-year future by 10:45
    hint: That is more than the book shows. Sell a few hundred at a time, and let it refill.
    by: 10:45
    trade: { contract: 718GS203323OCTFUT, side: sell, lots: 1000 }
  - text: Stay between 95% and 105% hedged from 10:45
    hint: The figure beside this goal moves as you trade.
    from: 10:45
    when: always
    hedge: { least: 95, most: 105 }
  - text: Lose no more than Rs 2,50,000 on the bonds and the hedge together
    result: { least: -250000 }

debrief: |
  The 2037 bond has a modified duration of about 8.5 and the 2033 bond about 6.9. For each basis point the holding
  moves by about Rs 1.7 lakh and one lot by about Rs 137, so the hedge is near 1,220 lots. Selling only 1,000
  leaves nearly a fifth of the risk.

  Matching durations protects against a move of the whole curve. If long yields move apart from ten-year ones, the
  difference is still yours, and the ratio itself drifts as yields change and time passes.

  Each large order moves the price against you, and the book takes a minute or two to recover. That cost is part of
  the hedge.
