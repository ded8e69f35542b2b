import type { RequestOf } from '../protocol/requests';
import { ipAddress } from '../protocol/requests/hosting';
import type { Layout } from './header';
import { tableFromText } from './table';

const LAYOUT: Layout<'name' | 'member' | 'address'> = {
  columns: {
    name: {
      names: ['Name', 'Student', 'Student name', 'Full name', 'Trainee', 'Participant', 'Team', 'Desk'],
    },
    member: { names: ['Member', 'Member code', 'Code', 'Roll number', 'Roll no', 'ID'] },
    address: { names: ['IP address', 'IP', 'Machine'] },
  },
  bareOrder: ['name', 'member', 'address'],
};

/** A class list: a name on each line, and if wanted a member code and the address of that person's machine. */
export function readDeskList(text: string): RequestOf<'class.add'>['desks'] {
  return [...tableFromText(text, LAYOUT).rows()].map((row) => {
    const [member, address] = (['member', 'address'] as const).map((key) =>
      row.has(key) ? row.text(key) : undefined,
    );
    if (address !== undefined && !ipAddress.safeParse(address).success) {
      throw row.fault('address', 'it must be an IP address, as in 192.0.2.7');
    }
    return { name: row.text('name'), member, address };
  });
}
