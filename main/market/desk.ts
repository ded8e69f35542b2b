import type { ExchangeRequest, RequestOf } from '#shared/protocol/requests';

export const PRACTICE_MEMBER = 'DESK';

/** Rs 5 crore, and enough dollars to take delivery of a few kilos of gold. */
const COLLATERAL = { INR: '50000000', USD: '2000000' };

const CLIENTS = [
  { client: 'OWN', name: 'Own account', pan: 'AAACD0001D', clientType: 'OWN' },
  { client: 'IMPORTER', name: 'An importer', pan: 'AAACI0002I' },
  { client: 'EXPORTER', name: 'An exporter', pan: 'AAACE0003E' },
  { client: 'FUND', name: 'A mutual fund', pan: 'AAATF0004F', clientType: 'INST', category: 'mutualFund' },
  { client: 'JEWELLER', name: 'A qualified jeweller', pan: 'AAACJ0005J', category: 'qualifiedJeweller' },
  { client: 'SUPPLIER', name: 'A qualified supplier', pan: 'AAACS0006S', category: 'qualifiedSupplier' },
] as const;

/** The commands that register a funded member with a few clients. */
export function practiceDesk(collateral: NonNullable<RequestOf<'session.start'>['desk']>): ExchangeRequest[] {
  const { INR = COLLATERAL.INR, USD = COLLATERAL.USD } = collateral;
  const member = PRACTICE_MEMBER;
  return [
    { type: 'member.add', member, name: 'Practice desk', collateral: { INR, USD } },
    ...CLIENTS.map((client) => ({ type: 'client.add', member, ...client }) as const),
    { type: 'user.add', member, user: 'DEALER1', name: 'Dealer', ownAccount: true },
    { type: 'user.add', member, user: 'ADMIN', name: 'Member admin', role: 'admin' },
    { type: 'cpCode.add', cpCode: 'CUSTFUND', name: "The mutual fund's custodian", pan: 'AAATF0004F' },
  ];
}
