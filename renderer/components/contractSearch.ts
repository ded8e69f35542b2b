import { useEffect, useState } from 'react';
import type { ContractView } from '#shared/protocol/views/contracts';
import { request } from '../connection';

export async function searchContracts(text: string, limit: number): Promise<ContractView[]> {
  const answer = await request({ type: 'query.search', text, limit });
  return answer.ok ? answer.result : [];
}

/** Asks once for each text, rather than following it. `current` is false while the list is for earlier text. */
export function useContractSearch(text: string | null, limit: number) {
  const [found, setFound] = useState<{ text: string; contracts: ContractView[] } | null>(null);
  useEffect(() => {
    if (text === null) return;
    let wanted = true;
    void searchContracts(text, limit).then((contracts) => wanted && setFound({ text, contracts }));
    return () => {
      wanted = false;
    };
  }, [text, limit]);
  return { contracts: text === null ? [] : (found?.contracts ?? []), current: found?.text === text };
}
