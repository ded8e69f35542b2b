import { randomInt } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { guardFile } from '#main/session/fileGuards';
import type { Installation } from '#main/session/services';
import { SessionHost } from '#main/session/sessionHost';
import { attempt, Refusal } from '#shared/protocol/refusal';
import type { Handlers, RequestOf } from '#shared/protocol/requests';
import type { WORKSTATION_REQUESTS } from '#shared/protocol/requests/workstation';
import { Calendar } from '#shared/rulebook/calendar';
import { dayOf, formatDate, instantFromUnix } from '#shared/units/time';
import { settingsIn, type SettingsFile } from './settingsFile';

const MAX_RECENT_SESSIONS = 10;

/** Five minutes into the latest trading day, so that the market is moving whenever the app is first opened. */
function practiceSession(): RequestOf<'session.start'> {
  const calendar = new Calendar();
  const today = dayOf(instantFromUnix(Date.now()));
  const day = calendar.isTradingDay(today) ? today : calendar.previousTradingDay(today);
  return {
    type: 'session.start',
    date: formatDate(day),
    time: '09:05:00',
    seed: randomInt(2 ** 31),
    desk: {},
  };
}

/** One person's installation: a data folder with settings and sessions, and a host whose clock runs. */
export class Workstation implements Installation {
  readonly settings: SettingsFile;
  readonly host: SessionHost;

  constructor(
    readonly folder: string,
    readonly report: (problem: string) => void,
  ) {
    this.settings = settingsIn(folder);
    this.host = new SessionHost({ runningClock: { onFault: report } });
    this.host.onSession(({ file }) => file !== null && this.noteRecent(file));
  }

  /** Opens `file`, or resumes the last session. Failing that it starts a new one, in memory if it must. */
  async launch(file?: string): Promise<void> {
    const settingsProblem = this.settings.check();
    if (settingsProblem) this.report(settingsProblem);

    const [last] = this.settings.read().recentSessions;
    for (const candidate of new Set([file, last])) {
      if (candidate === undefined) continue;
      const opened = await this.host.request({ type: 'session.open', file: candidate });
      if (opened.ok) return;
      this.report(`${opened.message} Another session has been opened instead.`);
    }

    const practice = practiceSession();
    const path = attempt(() => this.unusedSessionFile());
    const started =
      path instanceof Refusal ? path.toReply() : await this.host.request({ ...practice, file: path });
    if (started.ok) return;
    this.report(`${started.message} This session will not be saved until you use Save As.`);
    await this.host.request(practice);
  }

  setting(key: string): string | undefined {
    return this.settings.read().screens[key];
  }

  saveSetting(key: string, text: string | null): void {
    this.settings.update(({ screens }) => {
      const others = Object.entries(screens).filter(([name]) => name !== key);
      return { screens: Object.fromEntries(text === null ? others : [...others, [key, text]]) };
    });
  }

  unusedSessionFile(): string {
    const folder = join(this.folder, 'sessions');
    guardFile('create', folder, () => mkdirSync(folder, { recursive: true }));
    for (let number = 1; ; number++) {
      const file = join(folder, `session-${number}.sauda`);
      if (!existsSync(file)) return file;
    }
  }

  private noteRecent(file: string): void {
    const failure = attempt(() =>
      this.settings.update(({ recentSessions }) => ({
        recentSessions: [...new Set([file, ...recentSessions])].slice(0, MAX_RECENT_SESSIONS),
      })),
    );
    if (failure instanceof Refusal) this.report(`${failure.message} This session will not reopen by itself.`);
  }
}

export const WORKSTATION_HANDLERS: Handlers<typeof WORKSTATION_REQUESTS, Workstation> = {
  'query.sessionFiles': (workstation) => ({
    recent: workstation.settings.read().recentSessions.filter((file) => existsSync(file)),
    suggested: workstation.unusedSessionFile(),
  }),
  'query.settings': ({ settings }) => settings.read().screens,
  'settings.save': (workstation, { key, value }) => workstation.saveSetting(key, value),
};
