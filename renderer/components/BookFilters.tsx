import { useDeferredValue, useState } from 'react';
import { ClientPicker } from './ClientPicker';
import { TextInput } from './Fields';

/** The client and text filters that the order book, the trade book and positions share. */
export function useBookFilters() {
  const [client, setClient] = useState('');
  const [text, setText] = useState('');
  const search = useDeferredValue(text);
  const controls = (
    <>
      <ClientPicker
        aria-label="Show client"
        allLabel="All clients"
        style={{ width: 92 }}
        value={client}
        onChange={setClient}
      />
      <TextInput
        aria-label="Filter"
        placeholder="Filter"
        style={{ width: 70, flex: '1 1 70px', maxWidth: 160 }}
        value={text}
        onChange={setText}
      />
    </>
  );
  return { client, search, isFiltered: Boolean(client || search), controls };
}

export const NOTHING_MATCHES = { title: 'Nothing matches the filters' };
