title: Escaping risk reduction mode
summary: A move against you takes margin past 90% of collateral. Square up enough, and no more.
date: 2023-10-10
time: 10:00
ends: 11:00
seed: margin
speed: 10
contracts: [USDINR23OCTFUT]
collateral: { INR: 2000000 }
clients:
  - { client: EXPORTER, name: An exporter }
  - { client: OWN, name: Own account, clientType: OWN }
positions:
  - { client: EXPORTER, contract: USDINR23OCTFUT, lots: -400 }
  - { client: OWN, contract: USDINR23OCTFUT, lots: -500 }

briefing: |
  Your firm has Rs 20 lakh of collateral and is short 900 lots of USDINR: 400 for an exporter, who needs the hedge,
  and 500 on its own account. Margin and today's losses are blocked against that collateral as prices move.

  At 90% the exchange cancels your orders and accepts only those that square up: one live order for each client and
  contract, no larger than the position. Normal trading resumes below 85%. No more cash can be had today.

  Leave the positions alone until 10:05, and watch the margin screen.

events:
  - at: 10:02
    news: Strong US jobs figures lift the dollar everywhere.
    shock: { underlying: USDINR, percent: 0.45, overMinutes: 2 }
  - at: 10:35
    news: Foreign funds sell Indian shares, and the rupee slips further.
    shock: { underlying: USDINR, percent: 0.3, overMinutes: 5 }

goals:
  - text: Leave the positions alone until 10:05
    by: 10:05
    when: always
    position: { contract: USDINR23OCTFUT, least: -900, most: -900 }
  - text: Leave risk reduction mode by 10:30
    hint: Buy back lots for OWN. The ticket previews the margin that an order would free.
    by: 10:30
    event: { type: riskReduction.left }
  - text: Do not fall back into it
    hint: Just under 85% leaves no room for the next move.
    from: 10:30
    avoid: { type: riskReduction.entered }
  - text: Keep the exporter's hedge whole
    when: always
    position: { contract: USDINR23OCTFUT, client: EXPORTER, least: -400, most: -400 }
  - text: Deposit no collateral
    avoid: { type: funds.moved }
  - text: Finish with at most 75% of collateral used
    margin: { most: 75 }

debrief: |
  No order of yours caused this. A move of under half a percent did, because a loss is blocked against collateral
  as soon as it arises, on top of the margin of about 2% of each lot's value.

  Buying back a lot frees its margin but not its loss, which stays blocked until it is paid the next morning. So it
  takes more lots to get out than it seems, and stopping at 84% only sets up the next breach.

  The firm's own position was the one to cut. Closing the exporter's would have left a client unhedged to pay for
  the firm's bet.
