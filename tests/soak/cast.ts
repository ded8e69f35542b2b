const RICH = { INR: '5000000000', USD: '50000000' };

const client = (member, code, number, details = {}) => ({
  type: 'client.add',
  member,
  client: code,
  pan: `AAAPA000${number}A`,
  ...details,
});

/** A clearing member, a member that it clears for, one that is rich and one that soon runs short. */
export const CAST = [
  { type: 'member.add', member: 'CM', collateral: RICH },
  { type: 'member.add', member: 'TM', clearingMember: 'CM', collateral: { INR: '40000000', USD: '900000' } },
  { type: 'member.add', member: 'BIG', collateral: RICH },
  { type: 'member.add', member: 'THIN', collateral: { INR: '900000', USD: '60000' } },
  client('CM', 'OWN', 0, { clientType: 'OWN' }),
  client('CM', 'SUPPLIER', 1, { category: 'qualifiedSupplier' }),
  client('TM', 'RETAIL', 2),
  client('TM', 'INST1', 3, { clientType: 'INST', category: 'mutualFund' }),
  client('BIG', 'JEWELLER', 4, { category: 'qualifiedJeweller' }),
  client('BIG', 'INST2', 5, { clientType: 'INST', category: 'fpi1' }),
  client('BIG', 'ABROAD', 6, { category: 'nonResident' }),
  // The same person as TM's retail client.
  client('THIN', 'SAME', 2),
  client('THIN', 'ABROAD', 7, { category: 'nonResident' }),
  { type: 'cpCode.add', cpCode: 'CP1', pan: 'AAAPA0003A', clearingMember: 'CM' },
  { type: 'cpCode.add', cpCode: 'CP2', pan: 'AAAPA0005A' },
  ...['CM', 'TM', 'BIG', 'THIN'].flatMap((member) => [
    { type: 'user.add', member, user: 'DEALER', ownAccount: member === 'CM' },
    { type: 'user.add', member, user: 'ADMIN', role: 'admin' },
  ]),
  { type: 'user.add', member: 'CM', user: 'CLEARER', role: 'clearing' },
  { type: 'figure.set', figure: 'compliance.annulment.requestsEachQuarter', value: 50 },
  { type: 'figure.set', figure: 'compliance.annulment.otherTrades', value: 2 },
];
