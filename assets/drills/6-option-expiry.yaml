title: An option expiry
summary: An hour before the fixing, decide which options to close, which to leave, and what to replace.
date: 2023-10-27
time: 11:30
ends: 2023-10-28 00:00
seed: expiry
speed: 10
contracts: [USDINR23OCTFUT, USDINR23OCT83.5CE, USDINR23OCT84PE, USDINR23NOV83.5PE]
collateral: { INR: 6000000 }
clients:
  - { client: OWN, name: Own account, clientType: OWN }
  - { client: EXPORTER, name: An exporter }
positions:
  - { client: OWN, contract: USDINR23OCT83.5CE, lots: -1000, price: 0.1800 }
  - { client: EXPORTER, contract: USDINR23OCT84PE, lots: 200, price: 0.7000 }

briefing: |
  October's USDINR contracts stop trading at 12:30 today, and settle on the reference rate fixed at that time.
  Options in the money are exercised automatically, in cash. The rest lapse.

  Your own account is short 1,000 calls at 83.50, with the dollar just below the strike. They are nearly worthless, and
  could cost Rs 10,000 for every paisa above it. The risk desk wants them closed by 12:00.

  An exporter holds 200 puts at 84.00, well in the money, and needs cover for November too.

events:
  - at: 12:10
    news: Heavy buying of dollars is reported ahead of the reference rate.
    shock: { underlying: USDINR, percent: 0.3, overMinutes: 12 }

stops:
  - { at: 12:30, label: the fixing }

goals:
  - text: Close the short 83.50 calls by 12:00
    hint: Buy them back for OWN. The book is thin, so it may take more than one order.
    by: 12:00
    position: { contract: USDINR23OCT83.5CE, client: OWN, least: 0, most: 0 }
  - text: Leave the exporter's 84.00 puts to be exercised
    hint: Exercise pays their whole value at the fixing, with no spread to cross.
    by: 12:30
    position: { contract: USDINR23OCT84PE, client: EXPORTER, least: 200 }
  - text: Buy the exporter 200 November puts at 83.50 before the old ones expire
    hint: Choose November in the option chain, and trade from the put's row.
    by: 12:30
    trade: { contract: USDINR23NOV83.5PE, client: EXPORTER, side: buy, lots: 200 }
  - text: Lose no more than Rs 75,000 once the day is settled
    hint: Skip to the end to see the exercise in the day's settlement.
    result: { least: -75000 }

debrief: |
  An option at the money in its last hour is cheap and dangerous: its delta swings between none and all as the price
  crosses the strike. Calls that cost two paise before noon were worth about twenty at the fixing.

  The exporter's puts needed no instruction. Left alone, they are exercised at the reference rate, and the
  settlement screen shows the amount, due two business days later. They were worth less as the dollar rose, which is as it
  should be: the exporter's own dollars had become worth more.

  Short positions are assigned at random, and nobody can trade out after 12:30.
