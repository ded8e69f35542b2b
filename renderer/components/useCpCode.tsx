import { useState } from 'react';
import { useQuery } from '../connection/hooks';
import { useClients } from '../state/desk';
import { Select } from './Fields';

/**
 * The participant to whom a client's trades are given up, and the list that chooses it. Only an institution
 * has one, so for any other client there is neither. Another client starts again with none.
 */
export function useCpCode(client: string) {
  const type = useClients().find((each) => each.client === client)?.clientType;
  const codes = useQuery(type === 'INST' || type === 'SPLCLI' ? { type: 'query.cpCodes' } : null).data ?? [];
  const [chosen, setChosen] = useState({ client, cpCode: '' });
  const value = chosen.client === client ? chosen.cpCode : '';
  const options = [
    { value: '', label: 'No CP code' },
    ...codes.map(({ cpCode }) => ({ value: cpCode, label: cpCode })),
  ];
  return {
    cpCode: value || undefined,
    cpCodePicker: codes.length > 0 && (
      <Select
        aria-label="CP code"
        options={options}
        value={value}
        onChange={(cpCode) => setChosen({ client, cpCode })}
      />
    ),
  };
}
