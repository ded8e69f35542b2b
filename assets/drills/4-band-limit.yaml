title: A policy shock to the band limit
summary: Bond futures lock at their lower limit with you long. Get out as the band widens.
date: 2023-10-06
time: 09:55
ends: 11:30
seed: policy
speed: 10
contracts: [718GS203323OCTFUT]
collateral: { INR: 10000000 }
clients:
  - { client: FUND, name: A bond fund }
positions:
  - { client: FUND, contract: 718GS203323OCTFUT, lots: 400 }

briefing: |
  A fund is long 400 lots of the ten-year bond future, Rs 8 crore of face value. A policy statement is due at
  10:00. The fund expects no change, and its orders are to hold the position until 10:05 whatever happens.

  If the statement goes against it, close the position by 11:30 and lose as little as you can. A bond future may
  trade only within 3% of its base price. Thirty minutes after a trade at an edge, that edge moves out by 0.5%,
  twice a day at most. The depth window shows the band.

events:
  - at: 10:00
    news: In this simulation the central bank raises its rate by surprise, and plans to sell bonds.
    shock: { underlying: 718GS2033, basisPoints: 48, overMinutes: 2 }
  - at: 10:50
    news: A bond auction fails to find buyers, and yields rise again.
    shock: { underlying: 718GS2033, basisPoints: 9, overMinutes: 5 }

goals:
  - text: Hold all 400 lots until 10:05
    by: 10:05
    when: always
    position: { contract: 718GS203323OCTFUT, least: 400 }
  - text: Join the sellers' queue while the market is locked
    hint: With no bids, a market order is cancelled. The lowest price allowed is the band's lower edge.
    from: 10:05
    by: 10:30
    event: { type: order.accepted, side: sell, orderType: limit }
  - text: Finish with no position
    hint: When the band widens, the market opens below your order. It will not follow by itself.
    position: { contract: 718GS203323OCTFUT, least: 0, most: 0 }
  - text: Lose no more than Rs 28 lakh
    hint: Waiting for a recovery is a new bet.
    result: { least: -2800000 }

debrief: |
  A band stops trades, not losses. While the future stood at its limit the bond itself was worth less, so there
  were sellers in the queue and almost no buyers. The first level stretch in the chart is that half hour.

  When the edge moved out, trading resumed below the old limit, and an order left there was above the market. The
  way out was to move it down to the bids, a few hundred lots at a time, before the next piece of news.

  A stop loss order does not promise its price either. In a gap it fires into whatever bids are left, and as a market
  order it is cancelled if there are none.
