import type { ClientCategory, ClientType } from '#shared/protocol/fields';
import type { Currency } from '#shared/units/money';
import type { Contract } from '../listing/contract';
import { legSide, type Order } from '../matching/order';
import { LimitUsage } from '../risk/limitGroup';
import type { Member } from './member';
import { Position } from './position';

/** The person behind a PAN, who may hold client codes with several members. */
export class Holder {
  readonly usage = new LimitUsage();
  readonly accounts: Account[] = [];

  constructor(
    readonly id: number,
    readonly pan: string,
  ) {}
}

export const ACCOUNT_FIELDS = [
  'name',
  'clientType',
  'category',
  'compliant',
  'debarred',
  'governmentSecurities',
] as const;

const NO_MARGIN_LIMITS = { INR: null, USD: null };

/** A client code under a member. */
export class Account {
  readonly simulated: boolean;
  readonly positions = new Map<Contract, Position>();

  name = '';
  clientType: ClientType = 'CLIENT';
  category: ClientCategory = 'resident';
  compliant = true;
  debarred = false;
  /** Face value held, in rupees. */
  governmentSecurities = '0';
  /** Set by the member, for each venue. */
  marginLimits: Readonly<Record<Currency, string | null>> = NO_MARGIN_LIMITS;

  constructor(
    readonly id: number,
    readonly member: Member,
    readonly code: string,
    readonly holder: Holder,
  ) {
    this.simulated = member.simulated;
  }

  /** Creates the position if need be. A check must use `positions.get`, since a refusal changes nothing. */
  position(contract: Contract): Position {
    let position = this.positions.get(contract);
    if (!position) {
      const holding = this.simulated ? undefined : this.member.marginFor(contract).holdingIn(contract);
      this.positions.set(contract, (position = new Position(this, contract, holding)));
    }
    return position;
  }

  /** Counts lots of an order as open, or with a negative number as no longer open, in each of its legs. */
  addOpenLots({ contract, side }: Order, lots: number): void {
    for (const leg of contract.legs) this.position(leg.contract).addOpenLots(legSide(side, leg.sign), lots);
  }

  /** Positions that have traded, by expiry and strike. */
  tradedPositions(): Position[] {
    return [...this.positions.values()].filter(({ hasTraded }) => hasTraded).sort(byExpiry);
  }
}

const byExpiry = ({ contract: a }: Position, { contract: b }: Position): number =>
  a.series.expiry - b.series.expiry || a.strike - b.strike || (a.symbol < b.symbol ? -1 : 1);
