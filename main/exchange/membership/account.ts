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
  private readonly byContract = new Map<Contract, Position>();
  readonly positions: ReadonlyMap<Contract, Position> = this.byContract;
  /** One order asks for the same position several times over. */
  private lastUsed: Position | undefined = undefined;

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

  findPosition(contract: Contract): Position | undefined {
    if (this.lastUsed?.contract !== contract) this.lastUsed = this.byContract.get(contract);
    return this.lastUsed;
  }

  /** Creates the position if need be. A check must use `findPosition`, since a refusal changes nothing. */
  position(contract: Contract): Position {
    return this.findPosition(contract) ?? this.openPosition(contract);
  }

  dropPosition(contract: Contract): void {
    this.byContract.delete(contract);
    this.lastUsed = undefined;
  }

  /** Counts lots of an order as open, or with a negative number as no longer open, in each of its legs. */
  addOpenLots({ contract, side }: Order, lots: number): void {
    if (!contract.isStrategy()) return this.position(contract).addOpenLots(side, lots);
    for (const leg of contract.legs) {
      this.position(leg.contract).addOpenLots(legSide(side, leg.sign), lots);
      if (contract.kind === 'spread') leg.contract.openSpreadLots += lots;
    }
  }

  /** Positions that have traded, by expiry and strike. */
  tradedPositions(): Position[] {
    return [...this.positions.values()].filter(({ hasTraded }) => hasTraded).sort(byExpiry);
  }

  private openPosition(contract: Contract): Position {
    const holding = this.simulated ? undefined : this.member.marginFor(contract).holdingIn(contract);
    const position = new Position(this, contract, holding);
    this.byContract.set(contract, position);
    return position;
  }
}

const byExpiry = ({ contract: a }: Position, { contract: b }: Position): number =>
  a.series.expiry - b.series.expiry || a.strike - b.strike || (a.symbol < b.symbol ? -1 : 1);
