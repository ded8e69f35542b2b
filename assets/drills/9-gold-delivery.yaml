title: Gold delivery
summary: Take a jeweller's long position through intention, matching and pay-in to two kilograms of gold.
date: 2023-10-27
time: 08:30
ends: 2023-11-01 18:30
seed: gold
contracts: [GOLD23OCTFUT]
collateral: { USD: 250000 }
clients:
  - { client: JEWELLER, name: A qualified jeweller, category: qualifiedJeweller }
positions:
  - { client: JEWELLER, contract: GOLD23OCTFUT, lots: 2 }

briefing: |
  A qualified jeweller is long 2 kg of IIBX's October gold future, and wants the metal. The contract expires on
  Tuesday 31 October. A position that nobody acts on is settled in cash.

  It is 08:30 on Friday, two trading days before expiry. State the intention to take delivery before the 09:00 open.
  Match it with a seller in the premium book during the day. Pay the funds in by 15:00 on Wednesday.

  The delivery screen leads you through each step. Skip from one to the next with the button here.

stops:
  - { at: 09:30, label: matching }
  - { at: 2023-11-01 10:00, label: the pay-in day }

goals:
  - text: Match an intention to take delivery, on Friday
    hint: Intend 2 lots before 09:00. After the open, bid the sellers' premium in the premium book.
    by: 2023-10-27 23:30
    event: { type: delivery.matched, side: buy }
  - text: Hold the position until expiry
    by: 2023-10-31 23:30
    when: always
    position: { contract: GOLD23OCTFUT, least: 2 }
  - text: Pay in the funds and receive the gold
    hint: Pay in on Wednesday before 15:00. Receipts are paid out at 18:00.
    event: { type: delivery.settled, undeliveredLots: 0 }

debrief: |
  Delivery is by choice at IIBX, and the choice is made early: the intention before the open two trading days
  ahead of expiry, and the match on that same day. From the intention until the pay-in, a delivery margin of at least 20%
  is blocked.

  The buyer pays the final settlement price plus the agreed premium, for 31.99 troy ounces a kilogram
  of 995 fineness, and more for purer bars. Daily settlement has already paid or charged every change before that.

  A buyer who fails to pay in is charged 3% of the settlement price, plus any fall in the price of gold.
