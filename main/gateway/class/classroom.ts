import { join } from 'node:path';
import type { Exchange } from '#main/exchange/exchange';
import { resultOf } from '#main/session/dispatch';
import { asRefusal } from '#main/session/faults';
import type { Installation } from '#main/session/services';
import type { SessionHost } from '#main/session/sessionHost';
import type { RefusalReply } from '#shared/protocol/refusal';
import type { DeskRefusalView } from '#shared/protocol/views/hosting';
import { formatInstant } from '#shared/units/time';
import { cancelDisconnected } from '../disconnection';
import type { Terminals } from '../terminals';
import { seatingOf } from './desks';
import { Listeners } from './listeners';
import { Logins } from './logins';
import { Roster, type Desk, type UserName } from './roster';

const REFUSALS_KEPT = 200;

/** The people who share this host: their desks and logins, where they connect, and what they were refused. */
export class Classroom {
  readonly roster: Roster;
  readonly logins: Logins;
  readonly listeners: Listeners;
  readonly refusalCounts = new Map<string, number>();
  /** Newest first. */
  latestRefusals: DeskRefusalView[] = [];

  constructor(
    readonly host: SessionHost,
    readonly terminals: Terminals,
    installation: Installation,
  ) {
    this.roster = new Roster(join(installation.folder, 'class.json'));
    this.logins = new Logins(this.roster);
    this.listeners = new Listeners(terminals);
    host.onSession((_session, isAnother) => {
      if (!isAnother) return;
      this.refusalCounts.clear();
      this.latestRefusals = [];
      // Whoever left these orders is not connected to this session, even if their terminal is to the host.
      cancelDisconnected(host, []);
      try {
        // A class that is present moves to the new session with its instructor.
        if (terminals.loggedIn().length > 0) this.seat();
      } catch (thrown) {
        installation.report(`The class has no desks in this session. ${asRefusal(thrown).message}`);
      }
    });
  }

  get exchange(): Exchange {
    return this.host.requireSession().simulation.exchange;
  }

  unseated(): Desk[] {
    const { members } = this.exchange;
    return this.roster.contents.desks.filter(({ member }) => !members.find(member));
  }

  /** Adds desks to the session at once. */
  seat(desks = this.unseated()): void {
    for (const input of desks.flatMap(seatingOf)) resultOf(this.host.execute(input));
  }

  /** Resolves once the session holds all that has been done to it, and rejects if that was undone. */
  async saved(): Promise<void> {
    const failure = await new Promise((resolve) => this.host.requireSession().afterSave(resolve));
    if (failure) throw asRefusal(failure);
  }

  noteRefusal({ member, user }: UserName, request: string, { reason, message }: RefusalReply): void {
    const { session } = this.host;
    if (!session) return;
    const number = (this.latestRefusals[0]?.number ?? 0) + 1;
    const time = formatInstant(session.simulation.now);
    this.refusalCounts.set(member, (this.refusalCounts.get(member) ?? 0) + 1);
    this.latestRefusals.unshift({ number, time, member, user, request, reason, message });
    this.latestRefusals.length = Math.min(this.latestRefusals.length, REFUSALS_KEPT);
  }

  close(): void {
    this.listeners.close();
  }
}
