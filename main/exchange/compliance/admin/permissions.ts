import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf } from '#shared/protocol/requests';
import type { PermissionView } from '#shared/protocol/views/admin';
import type { Exchange } from '../../exchange';
import type { Member } from '../../membership/member';
import type { User } from '../../membership/user';
import { requireActiveUser, requireDealer, requireUser } from '../../membership/users';
import { checkBaseCapital } from './baseCapital';

type Permission = PermissionView;
type Application = Pick<Permission, 'kind' | 'subject' | 'algorithmic' | 'reason'>;

const isLive = ({ status }: Permission): boolean => status === 'pending' || status === 'approved';

const purposeOf = ({ kind, subject }: Permission): string =>
  kind === 'ownAccount'
    ? `Own-account trading from user ${subject}'s terminal`
    : `Dealing through member ${subject}`;

const OUTCOMES: Record<Permission['status'], string> = {
  pending: "awaits the exchange's decision",
  approved: 'is approved',
  rejected: 'was refused by the exchange',
  withdrawn: 'is withdrawn',
};

/** What members need the exchange's leave for: own-account terminals, and dealing through another member. */
export class Permissions {
  all: Permission[] = [];

  constructor(private readonly exchange: Exchange) {}

  mayDealThrough(member: Member, through: Member): boolean {
    const permission = this.live(member, 'dealThrough');
    return permission?.status === 'approved' && permission.subject === through.code;
  }

  /** Terminals at the member's first location are approved at once. */
  requestOwnAccount(request: RequestOf<'permission.requestOwnAccount'>): Permission {
    const member = this.exchange.members.require(request.member);
    requireActiveUser(member, request.user);
    const { code, location } = requireDealer(member, request.user);
    const { algorithmic = false, reason = '' } = request;
    const existing = this.live(member, 'ownAccount', code);
    if (existing)
      throw new Refusal('ALREADY_EXISTS', `${purposeOf(existing)} ${OUTCOMES[existing.status]}.`, 'user');
    checkBaseCapital(this.exchange, member, algorithmic);

    const places = [...member.users.values()]
      .filter(({ ownAccount }) => ownAccount)
      .map((user) => user.location);
    const isFurther = places.length > 0 && !places.includes(location);
    if (isFurther && reason === '') {
      const message = `Own-account trading is approved at ${places[0]}. A further location, ${location}, needs a reason.`;
      throw new Refusal('NOT_ELIGIBLE', message, 'reason');
    }
    return this.add(
      member,
      { kind: 'ownAccount', subject: code, algorithmic, reason },
      isFurther ? 'pending' : 'approved',
    );
  }

  /** The operator's own act, as when setting up a desk. It waives the base capital. */
  grantOwnAccount(member: Member, user: User): void {
    const reason = 'Granted by the exchange';
    this.add(member, { kind: 'ownAccount', subject: user.code, algorithmic: false, reason }, 'approved');
  }

  withdrawOwnAccount(member: Member, user: User): void {
    const permission = this.live(member, 'ownAccount', user.code);
    if (permission) this.setStatus(permission, 'withdrawn');
  }

  requestDealThrough(request: RequestOf<'permission.requestDealThrough'>): Permission {
    const member = this.exchange.members.require(request.member);
    const through = this.exchange.members.require(request.through);
    if (through === member)
      throw new Refusal('INVALID_COMMAND', 'A member cannot deal through itself.', 'through');
    const existing = this.live(member, 'dealThrough');
    if (existing) {
      const message = `A member may deal through only one other. ${purposeOf(existing)} ${OUTCOMES[existing.status]}.`;
      throw new Refusal('NOT_ELIGIBLE', message, 'through');
    }
    return this.add(
      member,
      { kind: 'dealThrough', subject: through.code, algorithmic: false, reason: request.reason },
      'pending',
    );
  }

  decide({ permissionId, approve }: RequestOf<'permission.decide'>): void {
    const permission = this.require(permissionId);
    if (permission.status !== 'pending') throw this.closed(permission);
    if (approve && permission.kind === 'ownAccount') {
      checkBaseCapital(
        this.exchange,
        this.exchange.members.require(permission.member),
        permission.algorithmic,
      );
    }
    this.setStatus(permission, approve ? 'approved' : 'rejected');
  }

  withdraw({ member, permissionId }: RequestOf<'permission.withdraw'>): void {
    const permission = this.require(permissionId, member);
    if (!isLive(permission)) throw this.closed(permission);
    this.setStatus(permission, 'withdrawn');
  }

  private live(member: Member, kind: Permission['kind'], subject?: string): Permission | undefined {
    return this.all.find(
      (each) =>
        each.member === member.code &&
        each.kind === kind &&
        isLive(each) &&
        (subject ?? each.subject) === each.subject,
    );
  }

  private require(id: number, member?: string): Permission {
    const permission = this.all[id - 1];
    if (permission && (member ?? permission.member) === permission.member) return permission;
    throw new Refusal('NOT_FOUND', `There is no application ${id}.`, 'permissionId');
  }

  private closed({ permissionId, status }: Permission): Refusal {
    return new Refusal('NOT_ELIGIBLE', `Application ${permissionId} is already ${status}.`, 'permissionId');
  }

  private add(member: Member, application: Application, status: Permission['status']): Permission {
    const permissionId = this.all.length + 1;
    const permission = {
      permissionId,
      member: member.code,
      ...application,
      status,
      time: this.exchange.clock.text,
    };
    this.all.push(permission);
    this.setStatus(permission, status);
    return permission;
  }

  private setStatus(permission: Permission, status: Permission['status']): void {
    const { members, clock } = this.exchange;
    const { member, permissionId, kind, subject } = permission;
    permission.status = status;
    if (kind === 'ownAccount')
      requireUser(members.require(member), subject).ownAccount = status === 'approved';
    const message = `${purposeOf(permission)} ${OUTCOMES[status]}.`;
    this.exchange.emit({ type: 'permission.updated', time: clock.text, member, permissionId, message });
  }
}
