import type { DayRecord } from '#main/exchange/clearing/dayRecord';
import { mapInSteps, type Steps } from '#main/exchange/steps';
import { requireDay, type HistoryContext } from '#main/session/history';
import type { ServiceContext } from '#main/session/services';
import type { ResultOf } from '#shared/protocol/requests';
import type { ReportKind } from '#shared/protocol/requests/files';
import { reportFileName } from '#shared/tables/reportKinds';
import { markedForExcel, toCsv, type OutputRow } from '#shared/tables/write';
import { formatDate } from '#shared/units/time';
import * as own from './ownLayouts';
import { liveDay, settledDay, type SettledDay, type TradingDay } from './source';
import { bhavcopyRows, positionRows, tradeRows } from './udiff';

export type Report = ResultOf<'file.download'>;

/** Makes one day's files, for one member or for all. An earlier day's can be made after the session has closed. */
export class DayFiles {
  private readonly isToday: boolean;
  private readonly reading: Steps<DayRecord>;
  private settled: SettledDay | undefined;

  constructor(
    private readonly context: HistoryContext,
    readonly date: string,
    private readonly member: string | undefined,
  ) {
    if (member !== undefined) context.exchange.members.require(member);
    this.isToday = date === formatDate(context.exchange.clock.today);
    this.reading = requireDay(context, date);
  }

  *report(kind: ReportKind): Steps<Report> {
    const lines = yield* mapInSteps(yield* this.rowsOf(kind), (row) => toCsv([row]));
    const provisional = this.isToday;
    const name = reportFileName(kind, this.date, this.member, provisional);
    const text = lines.join('');
    yield;
    return { name, text: markedForExcel(text), rows: lines.length - 1, provisional };
  }

  *tradingDay(): Steps<TradingDay> {
    return this.isToday ? liveDay(this.context.exchange, this.member) : yield* this.settledDay();
  }

  private *settledDay(): Steps<SettledDay> {
    return (this.settled ??= yield* settledDay(yield* this.reading, this.member));
  }

  private *rowsOf(kind: ReportKind): Steps<Iterable<OutputRow>> {
    switch (kind) {
      case 'bhavcopy':
        return bhavcopyRows(yield* this.settledDay(), 'BSE');
      case 'goldBhavcopy':
        return bhavcopyRows(yield* this.settledDay(), 'IIBX');
      case 'trades':
        return tradeRows(yield* this.tradingDay());
      case 'positions':
        return positionRows(yield* this.settledDay());
      case 'orderLog':
        return own.orderLogRows(yield* this.tradingDay());
      case 'obligations':
        return own.obligationRows(yield* this.settledDay());
      case 'margins':
        return own.marginRows(yield* this.settledDay());
      case 'charges':
        return own.chargeRows(yield* this.settledDay());
      case 'contractMaster':
        return own.contractMasterRows(yield* this.tradingDay());
      case 'referenceRates':
        return own.referenceRateRows(yield* this.settledDay());
      case 'participantCodes':
        return own.participantCodeRows(
          (yield* this.tradingDay()).date,
          this.context.exchange.compliance.giveUps.codes(),
        );
    }
  }
}

export const dayFiles = (context: ServiceContext, date: string, member: string | undefined): DayFiles =>
  new DayFiles({ exchange: context.exchange, history: context.history() }, date, member);
