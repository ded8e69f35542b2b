import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { tradeViews } from '#main/exchange/views/orders';
import { guardFile } from '#main/session/fileGuards';
import type { ServiceContext } from '#main/session/services';
import type { ExchangeEvent } from '#shared/protocol/events';
import { Refusal } from '#shared/protocol/refusal';
import type { RequestOf, ResultOf } from '#shared/protocol/requests';
import type { DownloadsView } from '#shared/protocol/requests/files';
import { safeInName } from '#shared/tables/reportKinds';
import { formatDate } from '#shared/units/time';
import { backUp } from '../disk';
import { paced } from '../reading/pace';
import { dayFiles } from '../reports/report';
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
    this.followTrades(context, chosen, true);
    const days = context.history().summaries().slice(-CATCH_UP_DAYS);
    if (endOfDay) await paced(days, ({ date }) => this.saveDay(context, chosen, date));
  }

  delta(context: ServiceContext, member: string): ResultOf<'downloads.delta'> {
    const chosen = this.active(context).find((each) => each.member === member && each.onlineTrades);
    if (!chosen)
      throw new Refusal('NOT_FOUND', `Online trade download is not turned on for ${member}.`, 'member');
    const file = tradeFilePath(chosen, todayIn(context));
    const backup = guardFile('save', file, () => backUp(file));
    this.tradeFiles.delete(file);
    this.followTrades(context, chosen, true);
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
    const isCorrection = events.some(({ type }) => type === 'trade.corrected');
    if (!isCorrection && !events.some(({ type }) => type === 'trade' || type === 'market.opened')) return;
    for (const chosen of active) this.followTrades(context, chosen, isCorrection);
  }

  /** The clock may have passed the end of the day before its last trades were heard of, so the stored day completes the file. */
  onDay(context: ServiceContext, date: string): void {
    for (const chosen of this.active(context)) {
      if (chosen.endOfDay) this.saveDay(context, chosen, date);
      if (!chosen.onlineTrades) continue;
      const file = this.tradeFileOf(chosen, date);
      const day = dayFiles(context, date, chosen.member).tradingDay();
      file.note(day, day.trades());
      this.outbox.send(file);
      this.tradeFiles.delete(file.path);
    }
  }

  onSession(context: ServiceContext): void {
    this.tradeFiles.clear();
    for (const chosen of this.active(context)) this.followTrades(context, chosen, true);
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

  private followTrades(context: ServiceContext, chosen: Choice, fromStart: boolean): void {
    if (!chosen.onlineTrades) return;
    const member = context.exchange.members.require(chosen.member);
    const file = this.tradeFileOf(chosen, todayIn(context));
    const trades = member.trades.slice(fromStart ? 0 : file.tradesSeen);
    file.note(
      dayFiles(context, file.date, member.code).tradingDay(),
      trades.flatMap((trade) => tradeViews(trade, member)),
    );
    file.tradesSeen = member.trades.length;
    this.outbox.send(file);
  }

  private saveDay(context: ServiceContext, chosen: Choice, date: string): void {
    for (const { name, text } of dayFiles(context, date, chosen.member).all()) {
      this.outbox.send(new OutgoingFile(path.join(dayFolder(chosen, date), name), chosen.member, text));
    }
  }
}
