import { useEffect, useState } from 'react';
import type { Family } from '#shared/protocol/fields';
import type { ContractView, UnderlyingView } from '#shared/protocol/views/contracts';
import { request, useLink } from '../../connection';
import { useToday } from '../../state/session';
import type { Preset } from './lists';

const STRIKES_SHOWN = 9;
const MAIN_MONTHS: Partial<Record<string, number>> = { USDINR: 3, '718GS2033': 1, ONMIBOR: 1, GOLD: 1 };

async function listed(underlying: string, kind: 'future' | 'option', expiry?: string) {
  const answer = await request({ type: 'query.contracts', underlying, kind, ...(expiry && { expiry }) });
  return answer.ok ? answer.result : [];
}

async function monthlies({ underlying }: UnderlyingView, count: number) {
  if (count === 0) return [];
  return (await listed(underlying, 'future')).filter((each) => !each.weekly).slice(0, count);
}

async function optionsNearTheMoney(underlying: UnderlyingView): Promise<ContractView[]> {
  const [future] = await monthlies(underlying, 1);
  if (!future) return [];
  const options = await listed(underlying.underlying, 'option', future.expiry);
  const distance = ({ strike }: ContractView) => Math.abs(Number(strike) - Number(future.basePrice));
  const nearest = new Set(options.toSorted((a, b) => distance(a) - distance(b)).slice(0, 2 * STRIKES_SHOWN));
  return [future, ...options.filter((each) => nearest.has(each))];
}

const isOneOf = ({ family }: UnderlyingView, ...families: Family[]) => families.includes(family);

/** What each ready-made list takes from an underlying. */
const PICKS: Record<Preset, (underlying: UnderlyingView) => Promise<ContractView[]> | never[]> = {
  main: (each) =>
    monthlies(each, MAIN_MONTHS[each.underlying] ?? (isOneOf(each, 'currency', 'cross') ? 1 : 0)),
  currency: (each) => monthlies(each, each.family === 'currency' ? 6 : each.family === 'cross' ? 3 : 0),
  options: (each) => (each.underlying === 'USDINR' ? optionsNearTheMoney(each) : []),
  rates: (each) => monthlies(each, isOneOf(each, 'bond', 'basket', 'tbill', 'mibor') ? 2 : 0),
  gold: (each) => monthlies(each, each.family === 'gold' ? Infinity : 0),
};

async function contractsIn(preset: Preset): Promise<string[]> {
  const answer = await request({ type: 'query.underlyings' });
  const picked = await Promise.all((answer.ok ? answer.result : []).map(async (each) => PICKS[preset](each)));
  return picked.flat().map(({ contract }) => contract);
}

const NONE: string[] = [];

/** A ready-made list's contracts for the exchange's day; undefined until they are known. */
export function usePreset(preset: Preset | null): string[] | undefined {
  const today = useToday();
  const live = useLink() === 'live';
  const [found, setFound] = useState<Partial<Record<Preset, string[]>>>({});
  useEffect(() => {
    if (!preset || !live) return;
    let wanted = true;
    void contractsIn(preset).then((contracts) => {
      if (wanted && contracts.length > 0) setFound((before) => ({ ...before, [preset]: contracts }));
    });
    return () => {
      wanted = false;
    };
  }, [preset, today, live]);
  return preset ? found[preset] : NONE;
}
