import { create } from 'zustand';
import type { SideName } from '#shared/protocol/fields';
import { openPanel } from '../../shell/dock';
import { useSession } from '../../state/session';
import { toast } from '../../state/toasts';

const MOST_LEGS = 4;

/** As typed. With no `price`, the leg follows the best price on the other side. */
export interface Leg {
  contract: string;
  side: SideName;
  lots: string;
  price?: string;
}

/** Legs that the dealer has put together or changed. While they are null, the ticket shows its template's. */
export const useOwnLegs = create<{ legs: Leg[] | null }>(() => ({ legs: null }));

export const setOwnLegs = (legs: Leg[] | null): void => useOwnLegs.setState({ legs });

useSession.subscribe((now, before) => {
  if (now.status?.sessionId !== before.status?.sessionId) setOwnLegs(null);
});

type NewLeg = Pick<Leg, 'contract' | 'side'>;

/** Opens the ticket with these legs, one lot each, in place of any it had. */
export function openWithLegs(legs: NewLeg[]): void {
  setOwnLegs(legs.map((leg) => ({ ...leg, lots: '1' })));
  openPanel('strategy');
}

/** Adds a leg to `legs`. A fifth is refused, and changes nothing. */
export function addLeg(leg: NewLeg, legs = useOwnLegs.getState().legs ?? []): void {
  if (legs.length >= MOST_LEGS) {
    toast(`A multi-leg order has at most ${MOST_LEGS} legs. Remove one before adding another.`, 'error');
  } else {
    setOwnLegs([...legs, { ...leg, lots: legs[0]?.lots ?? '1' }]);
  }
  openPanel('strategy');
}
