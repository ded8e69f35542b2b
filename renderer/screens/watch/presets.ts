import { useEffect, useState } from 'react';
import type { Family } from '#shared/protocol/fields';
import type { ContractView } from '#shared/protocol/views/contracts';
import { request, useLink } from '../../connection';
import { onNewDay } from '../../state/session';
import type { Preset } from './lists';

const STRIKES_SHOWN = 9;
const MAIN_MONTHS: Partial<Record<string, number>> = { USDINR: 3, '718GS2033': 1, ONMIBOR: 1, GOLD: 1 };

const RATES: Family[] = ['bond', 'basket', 'tbill', 'mibor'];

/** How many of its underlying's months a list takes. */
type Pass = (future: ContractView) => number;

const months =
  (count: number, ...families: Family[]): Pass =>
  ({ family }) =>
    families.includes(family) ? count : 0;

/** What each ready-made list takes from the monthly futures, in passes. The first of Main fills a small screen. */
const PASSES: Record<Preset, Pass[]> = {
  main: [
    (future) => MAIN_MONTHS[future.underlying] ?? months(1, 'currency', 'cross')(future),
    months(1, ...RATES),
    months(2, 'currency', 'gold'),
  ],
  currency: [months(6, 'currency'), months(3, 'cross')],
  options: [({ underlying }) => Number(underlying === 'USDINR')],
  rates: [months(2, ...RATES)],
  gold: [months(Infinity, 'gold')],
};

async function optionsNearTheMoney({ underlying, expiry, basePrice }: ContractView): Promise<ContractView[]> {
  const answer = await request({ type: 'query.contracts', underlying, kind: 'option', expiry });
  const options = answer.ok ? answer.result : [];
  const distance = ({ strike }: ContractView) => Math.abs(Number(strike) - Number(basePrice));
  const nearest = new Set(options.toSorted((a, b) => distance(a) - distance(b)).slice(0, 2 * STRIKES_SHOWN));
  return options.filter((each) => nearest.has(each));
}

async function contractsIn(preset: Preset): Promise<string[]> {
  const answer = await request({ type: 'query.futures' });
  const monthlies = answer.ok ? answer.result.filter(({ weekly }) => !weekly) : [];
  const monthOf = (future: ContractView) =>
    monthlies.filter(({ underlying }) => underlying === future.underlying).indexOf(future);
  const picked = PASSES[preset].flatMap((pass) =>
    monthlies.filter((future) => monthOf(future) < pass(future)),
  );
  if (preset === 'options' && picked[0]) picked.push(...(await optionsNearTheMoney(picked[0])));
  return picked.map(({ contract }) => contract);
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
