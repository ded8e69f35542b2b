import { useEffect, useState } from 'react';
import type { Family } from '#shared/protocol/fields';
import type { ContractView, UnderlyingView } from '#shared/protocol/views/contracts';
import { request, useLink } from '../../connection';
import { onNewDay } from '../../state/session';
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

type Picker = (underlying: UnderlyingView) => Promise<ContractView[]> | never[];

const RATES: Family[] = ['bond', 'basket', 'tbill', 'mibor'];
const months =
  (count: number, ...families: Family[]): Picker =>
  (each) =>
    monthlies(each, families.includes(each.family) ? count : 0);

/** What each ready-made list takes from the underlyings, in passes. The first of Main fills a small screen. */
const PASSES: Record<Preset, Picker[]> = {
  main: [
    (each) =>
      monthlies(each, MAIN_MONTHS[each.underlying] ?? Number(['currency', 'cross'].includes(each.family))),
    months(1, ...RATES),
    months(2, 'currency', 'gold'),
  ],
  currency: [months(6, 'currency'), months(3, 'cross')],
  options: [(each) => (each.underlying === 'USDINR' ? optionsNearTheMoney(each) : [])],
  rates: [months(2, ...RATES)],
  gold: [months(Infinity, 'gold')],
};

async function contractsIn(preset: Preset): Promise<string[]> {
  const answer = await request({ type: 'query.underlyings' });
  const underlyings = answer.ok ? answer.result : [];
  const picked = await Promise.all(
    PASSES[preset].flatMap((pick) => underlyings.map(async (each) => pick(each))),
  );
  return picked.flat().map(({ contract }) => contract);
}

const NONE: string[] = [];

/** A ready-made list's contracts for the exchange's day; undefined until they are known. */
export function usePreset(preset: Preset | null): string[] | undefined {
  const live = useLink() === 'live';
  const [found, setFound] = useState<Partial<Record<Preset, string[]>>>({});
  useEffect(() => {
    if (!preset || !live) return;
    let latest: Promise<string[]> | undefined;
    const load = async () => {
      const asked = (latest = contractsIn(preset));
      const contracts = await asked;
      if (asked === latest && contracts.length > 0)
        setFound((before) => ({ ...before, [preset]: contracts }));
    };
    // Asked before the first session is open, the host answers as soon as it is.
    void load();
    const stop = onNewDay(() => void load());
    return () => {
      latest = undefined;
      stop();
    };
  }, [preset, live]);
  return preset ? found[preset] : NONE;
}
