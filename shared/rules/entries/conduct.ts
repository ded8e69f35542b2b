import { chosen, master, type Topic } from '../rule';

export const CONDUCT: Topic = {
  title: 'Members, clients and corrections',
  rules: [
    {
      id: 'clients',
      title: 'Clients, and debarred clients',
      refusals: ['UNKNOWN_CLIENT', 'CLIENT_DEBARRED', 'CLIENT_NOT_COMPLIANT'],
      statements: [
        master('1.1', 'Every order names a client code and its type: CLIENT, OWN, INST or SPLCLI.'),
        master('3.4', "A debarred client's orders are rejected, with code 210."),
        master(
          'Part I, notice 20220628-43',
          'Only clients whose registration is compliant may place orders.',
        ),
        chosen(
          'A debarred client can still cancel its orders, but cannot modify them or be given a trade by modification.',
        ),
      ],
    },
    {
      id: 'users',
      title: 'Users, roles and rights',
      refusals: ['UNKNOWN_USER', 'NOT_PERMITTED'],
      cancellations: ['ADMIN'],
      statements: [
        master(
          '4.2 and 5.2',
          "A member's users are created and deactivated one by one. Its admin sees all their trades and pending orders, can cancel them, and assigns these rights to sub-users.",
        ),
        chosen(
          "Only dealers enter orders. A user sees its own member's business, and a clearing member that of the members it clears for. The exchange's own commands are the operator's. Deactivating a user cancels its orders.",
        ),
      ],
      notSimulated:
        'The help desk, application forms, NISM certificates, the contingency pool and the disaster recovery site.',
    },
    {
      id: 'member-limits',
      title: 'Limits that a member sets',
      refusals: ['MEMBER_LIMIT'],
      statements: [
        master(
          '4.2',
          "For each user and product, a member can limit one order's quantity and value, with a separate quantity for spreads. It can also limit gross buying, gross selling, net value and net quantity. The exchange's largest order still applies.",
        ),
        chosen(
          'The circular says both that a new limit applies the same day and that it applies the next. Here it applies at once. Pending orders count, and cutting an order down always passes.',
        ),
        chosen("A member can also set a client's margin limit, which is then checked before each order."),
      ],
    },
    {
      id: 'own-account',
      title: 'Own-account trading, and dealing through another member',
      refusals: ['NOT_PERMITTED', 'NOT_ELIGIBLE'],
      statements: [
        master(
          '3.2',
          "Own-account orders may come only from approved terminals, at one location. A further location needs a reason and the exchange's leave. Approval needs the base capital in the table.",
        ),
        master(
          '3.3',
          "A member may deal through one other member of the exchange, and only with the exchange's permission.",
        ),
        chosen(
          "Base capital is the member's rupee cash, and is checked when it applies for own-account trading. An order that names no user is the operator's, and is not held to these rules.",
        ),
      ],
      table: [
        ['Business', 'Base capital, Rs lakh'],
        ['Own account only', '{compliance.baseCapital.ownLakh}'],
        ['Clients only', '{compliance.baseCapital.clientLakh}'],
        ['Both', '{compliance.baseCapital.bothLakh}'],
        ['Both, with algorithms', '{compliance.baseCapital.algorithmicLakh}'],
      ],
      notSimulated: 'Dealing through a member of another exchange.',
    },
    {
      id: 'trade-modification',
      title: 'Trade modification',
      refusals: ['OUT_OF_TIME', 'NOT_ELIGIBLE'],
      statements: [
        master(
          '1.9 and 2.1',
          "A trade's client code can be corrected until {compliance.hours.correctionMinutes} minutes after the close. Up to {compliance.modifyingSubUsers} sub-users may do it, each for the dealers assigned to it.",
        ),
        master(
          '1.10 Contract Specifications',
          'For a MIBOR contract on its last day, modification ends at 10:30.',
        ),
        chosen(
          'Deadlines move with an extended close. A trade that has been given up cannot be modified. Gold trades can be, until midnight.',
        ),
      ],
    },
    {
      id: 'give-up',
      title: 'CP codes and give-up',
      refusals: ['NOT_ELIGIBLE', 'OUT_OF_TIME'],
      statements: [
        master(
          '1.2.5 and 2.1',
          "An INST or SPLCLI order can carry a participant (CP) code. Its trades are given up to that client's clearing member, who approves or rejects each by the end of trade modification.",
        ),
        chosen(
          "The code must be registered to the client's PAN. Until a trade is taken up, its position and margin stay with the trading member, and silence counts as rejection. A simulated custodian approves after {compliance.simulated.answerMinutes} minutes.",
        ),
      ],
    },
    {
      id: 'annulment',
      title: 'Trade annulment',
      refusals: ['NOT_ELIGIBLE', 'OUT_OF_TIME'],
      statements: [
        master(
          '3.1, items 2 and 3',
          "A member may make {compliance.annulment.requestsEachQuarter} request a quarter, within {compliance.annulment.requestMinutes} minutes of the trade. The trade, or one order's trades, must be worth Rs {compliance.annulment.leastValueLakh} lakh, and not be a wash trade. A request cannot be taken back.",
        ),
        master(
          '3.1, item 2',
          "The fee is {compliance.annulment.feePercent}% of the value, from Rs {compliance.annulment.leastFeeLakh} lakh to Rs {compliance.annulment.mostFeeLakh} lakh. It is due whatever the outcome, and the trade's charges stand.",
        ),
        master(
          '3.1, items 6 and 9',
          "The price is reset to the average of the day's other trades if there are {compliance.annulment.otherTrades} of them, the trade was a whole price band from the one before it, and the counterparty agrees within {compliance.annulment.answerMinutes} minutes. Silence is refusal.",
        ),
        master(
          '3.1, online facility',
          'Requests and answers end {compliance.annulment.cutOffMinutes} minutes after the close, or {compliance.annulment.crossCutOffMinutes} for cross pairs.',
        ),
        master(
          '3.1, item 14 and review',
          "A rejection can go to the oversight committee until {compliance.annulment.reviewMinutes} minutes after the close. The trade's pay-out is withheld until it decides. The exchange can also annul trades on its own motion.",
        ),
        chosen(
          "For options the circular leaves the variation as X% of the band's width: it is {compliance.annulment.optionBandPercent}%. The exchange decides at the close, and the simulated committee after {compliance.simulated.committeeDays} business days. A simulated counterparty agrees only if the variation is met. Gold is not covered.",
        ),
      ],
      notSimulated:
        'Penalties for erroneous orders, which the circular leaves to a later notice; emails; and consulting other exchanges.',
    },
  ],
};
