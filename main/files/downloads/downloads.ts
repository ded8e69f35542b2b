import fs from 'node:fs';
import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import * as z from 'zod';
import { finish, type Steps } from '#main/exchange/steps';
import { tradeViews } from '#main/exchange/views/orders';
import { guardFile } from '#main/session/fileGuards';
import type { ServiceContext } from '#main/session/services';
import type { ExchangeEvent } from '#shared/protocol/events';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf, ResultOf } from '#shared/protocol/requests';
import type { DownloadsView, ReportKind } from '#shared/protocol/requests/files';
import { REPORTS, safeInName } from '#shared/tables/reportKinds';
import { formatDate } from '#shared/units/time';
import { backUp } from '../disk';
import { dayFiles, type DayFiles } from '../reports/report';
import { liveDay } from '../reports/source';
import { Outbox, OutgoingFile } from './outbox';
import { TradeFile } from './tradeFile';

const SETTING = 'files.downloads';
/** Turning automatic saving on also saves this many of the days before. */
const CATCH_UP_DAYS = 30;

const choice = z.object({
  member: z.string(),
  folder: z.string(),
  onlineTrades: z.boolean(),
  endOfDay: z.boolean(),
});
type Choice = z.infer<typeof choice>;

function storedChoices({ installation }: ServiceContext): Choice[] {
  try {
    return z.array(choice).parse(JSON.parse(installation?.setting(SETTING) ?? '[]'));
  } catch {
    return [];
  }
}

const dayFolder = ({ folder, member }: Choice, date: string): string =>
  path.join(folder, safeInName(member), date);

const tradeFilePath = (chosen: Choice, date: string): string =>
  path.join(
    dayFolder(chosen, date),
    `OnlineTrade_${safeInName(chosen.member)}_${date.replaceAll('-', '')}.CSV`,
  );

const todayIn = ({ exchange }: ServiceContext): string => formatDate(exchange.clock.today);

/** Keeps members' online trade files and end-of-day files up to date on the host's disk. */
export class Downloads {
  private choices: Choice[] | undefined;
  /** By path, until their day is over. */
  private readonly tradeFiles = new Map<string, TradeFile>();
  private readonly outbox = new Outbox();

  async set(context: ServiceContext, request: RequestOf<'downloads.set'>): Promise<void> {
    const { member, folder, onlineTrades = true, endOfDay = true } = request;
    context.exchange.members.require(member);
    const chosen =
      folder === null ? undefined : { member, folder: path.resolve(folder), onlineTrades, endOfDay };
    if (chosen)
      guardFile('create', chosen.folder, () =>
        fs.mkdirSync(path.join(chosen.folder, safeInName(member)), { recursive: true }),
      );
    const choices = [
      ...this.all(context).filter((each) => each.member !== member),
      ...(chosen ? [chosen] : []),
    ];
    context.installation?.saveSetting(SETTING, JSON.stringify(choices));
    this.choices = choices;
    for (const file of this.tradeFiles.values())
      if (file.member === member) this.tradeFiles.delete(file.path);
    this.outbox.drop(member);
    if (!chosen) return;
    const days = endOfDay ? context.history().summaries().slice(-CATCH_UP_DAYS) : [];
    await context.read(() => this.writeAllTrades(context, chosen));
    // A job for each day, so that orders get their turn in between.
    for (const { date } of days) {
      await setImmediate();
      await context.read(() => this.saveDay(dayFiles(context, date, member), chosen));
    }
  }

  async delta(context: ServiceContext, member: string): Promise<ResultOf<'downloads.delta'>> {
    const chosen = this.active(context).find((each) => each.member === member && each.onlineTrades);
    if (!chosen)
      throw new Refusal('NOT_FOUND', `Online trade download is not turned on for ${member}.`, 'member');
    const file = tradeFilePath(chosen, todayIn(context));
    const backup = guardFile('save', file, () => backUp(file));
    this.tradeFiles.delete(file);
    await context.read(() => this.writeAllTrades(context, chosen));
    return { path: file, backup, rows: this.tradeFiles.get(file)?.rows ?? 0 };
  }

  view(context: ServiceContext, member: string): DownloadsView {
    context.exchange.members.require(member);
    const chosen = this.all(context).find((each) => each.member === member);
    const { folder = null, onlineTrades = false, endOfDay = false } = chosen ?? {};
    const file = chosen && this.tradeFiles.get(tradeFilePath(chosen, todayIn(context)));
    const problem = this.outbox.problemOf(member);
    return {
      folder,
      onlineTrades,
      endOfDay,
      tradeFile: file?.path ?? null,
      tradesWritten: file?.rowsWritten ?? 0,
      problem,
    };
  }

  onEvents(context: ServiceContext, events: readonly ExchangeEvent[]): void {
    const active = this.active(context);
    if (active.length === 0) return;
    if (
      !events.some(({ type }) => type === 'trade' || type === 'trade.corrected' || type === 'market.opened')
    )
      return;
    const corrected = events.flatMap((event) => (event.type === 'trade.corrected' ? event.tradeId : []));
    for (const chosen of active) if (chosen.onlineTrades) this.writeNewTrades(context, chosen, corrected);
  }

  /** The clock may have passed the end of the day before its last trades were heard of, so the stored day completes the file. */
  onDay(context: ServiceContext, date: string): void {
    for (const chosen of this.active(context)) {
      const files = dayFiles(context, date, chosen.member);
      if (chosen.endOfDay) context.readLater(() => this.saveDay(files, chosen));
      if (!chosen.onlineTrades) continue;
      const file = this.tradeFileOf(chosen, date);
      this.tradeFiles.delete(file.path);
      context.readLater(() => this.fill(file, files));
    }
  }

  onSession(context: ServiceContext): void {
    this.tradeFiles.clear();
    for (const chosen of this.active(context)) context.readLater(() => this.writeAllTrades(context, chosen));
  }

  close(): void {
    this.outbox.close();
  }

  private all(context: ServiceContext): Choice[] {
    return (this.choices ??= storedChoices(context));
  }

  /** Those whose member is in the open session. */
  private active(context: ServiceContext): Choice[] {
    return this.all(context).filter(({ member }) => context.exchange.members.find(member));
  }

  private tradeFileOf(chosen: Choice, date: string): TradeFile {
    const at = tradeFilePath(chosen, date);
    const file = this.tradeFiles.get(at) ?? new TradeFile(at, chosen.member, date);
    this.tradeFiles.set(at, file);
    return file;
  }

  private *fill(file: TradeFile, files: DayFiles): Steps {
    const day = yield* files.tradingDay();
    yield* file.note(day, day.trades());
    this.outbox.send(file);
  }

  private *writeAllTrades(context: ServiceContext, chosen: Choice): Steps {
    if (!chosen.onlineTrades) return;
    const file = this.tradeFileOf(chosen, todayIn(context));
    yield* this.fill(file, dayFiles(context, file.date, chosen.member));
    file.tradesSeen = context.exchange.members.require(chosen.member).trades.length;
  }

  private writeNewTrades(context: ServiceContext, chosen: Choice, corrected: number[]): void {
    const member = context.exchange.members.require(chosen.member);
    const file = this.tradeFileOf(chosen, todayIn(context));
    const trades = [
      ...corrected.flatMap((id) => member.trades.find(id) ?? []),
      ...member.trades.slice(file.tradesSeen),
    ];
    const views = trades.sort((a, b) => a.id - b.id).flatMap((trade) => tradeViews(trade, member));
    finish(file.note(liveDay(context.exchange, member.code), views));
    file.tradesSeen = member.trades.length;
    this.outbox.send(file);
  }

  private *saveDay(files: DayFiles, chosen: Choice): Steps {
    for (const kind of Object.keys(REPORTS) as ReportKind[]) {
      const { name, text } = yield* files.report(kind);
      const file = new OutgoingFile(path.join(dayFolder(chosen, files.date), name), chosen.member, text);
      yield;
      this.outbox.send(file);
    }
  }
}
