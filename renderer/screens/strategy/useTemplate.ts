import { useEffect, useMemo, useState } from 'react';
import type { ContractView } from '#shared/protocol/views/contracts';
import { readDecimal } from '../../components/format';
import { listedExpiry, useUnderlyingChoice } from '../../components/UnderlyingPicker';
import { request } from '../../connection';
import { useToday } from '../../state/session';
import { setOwnLegs, type Leg } from './store';
import { buildTemplate, type Recipe } from './templates';

interface Listed {
  key: string;
  contracts: ContractView[];
  forward: string;
}

async function readListing(underlying: string, expiry: string): Promise<Omit<Listed, 'key'>> {
  const listed = await request({ type: 'query.contracts', underlying, expiry });
  const contracts = listed.ok ? listed.result : [];
  const future = contracts.find(({ kind }) => kind === 'future');
  const detail = future && (await request({ type: 'query.contract', contract: future.contract }));
  return { contracts, forward: detail?.ok ? detail.result.theoretical : '' };
}

/** A recipe's legs. The forward is read once rather than followed, so that the strikes stay put under the dealer. */
function useBuilt(underlying: string | undefined, expiry: string | undefined, recipe: Recipe) {
  const key = [underlying, expiry, useToday()].join();
  const [listed, setListed] = useState<Listed>();
  useEffect(() => {
    let wanted = true;
    if (underlying && expiry) {
      void readListing(underlying, expiry).then((listing) => wanted && setListed({ ...listing, key }));
    }
    return () => {
      wanted = false;
    };
  }, [underlying, expiry, key]);
  return useMemo(
    () => (listed?.key === key ? buildTemplate(recipe, listed.contracts, listed.forward) : undefined),
    [listed, key, recipe],
  );
}

type Settings = Recipe & { expiry: string; lots: string };

const FIRST: Settings = {
  template: 'callVertical',
  side: 'buy',
  strike: '',
  width: '',
  expiry: '',
  lots: '1',
};

/** The template's settings, and the legs that they describe. Changing one puts the template back in charge. */
export function useTemplate() {
  const choice = useUnderlyingChoice(({ optionExpiries }) => optionExpiries.length > 0);
  const [settings, setSettings] = useState(FIRST);
  const expiry = listedExpiry(settings.expiry, choice.underlying);
  const built = useBuilt(choice.underlying?.underlying, expiry, settings);
  const lots = readDecimal(settings.lots);
  const legs = (built?.legs ?? []).map(({ contract, side, ratio }): Leg => ({
    contract,
    side,
    lots: lots === null ? '' : String(Number(lots) * ratio),
  }));

  function change(changes: Partial<Settings>) {
    setSettings({ ...settings, ...changes });
    setOwnLegs(null);
  }

  function choose(underlying: string) {
    choice.choose(underlying);
    change({ strike: '', width: '' });
  }

  return { choice: { ...choice, choose }, settings, expiry, built, legs, change };
}
