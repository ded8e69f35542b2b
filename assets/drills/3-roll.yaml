title: Rolling with a spread
summary: A hedge expires tomorrow. Move it to the next month without being unhedged for a moment.
date: 2023-10-26
time: 10:00
ends: 11:00
seed: roll
speed: 5
contracts: [USDINR23OCT23NOVFUT, USDINR23OCTFUT, USDINR23NOVFUT]
collateral: { INR: 6000000 }
clients:
  - { client: IMPORTER, name: An importer }
positions:
  - { client: IMPORTER, contract: USDINR23OCTFUT, lots: 1000 }
exposures:
  - { underlying: USDINR, lots: -1000 }

briefing: |
  Your client hedged a bill of USD 1 million with 1,000 lots of the October future, which expires tomorrow at
  12:30. The shipment is late, and the bill will now be paid in November.

  Roll the hedge with the calendar spread USDINR23OCT23NOVFUT. Buying a spread sells the near month and buys the
  far one, in one order, and its price is the far month less the near. The spread matrix shows every pair of months.

events:
  - at: 10:20
    news: Month-end demand for dollars unsettles the rupee.
    shock: { underlying: USDINR, percent: 0.2, overMinutes: 5 }

goals:
  - text: Buy 1,000 lots of the October–November spread
    hint: A limit order a tick or two above the offer fills at once. One at the bid may save a tick if you can wait.
    trade: { contract: USDINR23OCT23NOVFUT, side: buy, lots: 1000 }
  - text: Stay between 95% and 105% hedged throughout
    hint: Selling October first and buying November afterwards leaves the client exposed in between.
    when: always
    hedge: { least: 95, most: 105 }
  - text: Finish with no October position
    position: { contract: USDINR23OCTFUT, least: 0, most: 0 }
  - text: Finish long 1,000 lots of November
    position: { contract: USDINR23NOVFUT, least: 1000, most: 1000 }

debrief: |
  The spread hardly moved while both months jumped. It is a month's carry, about 12 paise, and depends on interest
  rates, not on where the dollar stands. That is why a roll through the spread can wait for its price, while
  two separate orders carry the whole risk of the dollar between them.

  Each fill shows as two trades in your trade book, one in each month. A spread order matches in its own book,
  and also against the two months' books whenever their prices add up to its own.
