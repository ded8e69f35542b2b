import { requireDay, type HistoryContext } from '#main/session/history';
import type { ServiceContext } from '#main/session/services';
import type { ResultOf } from '#shared/protocol/requests';
import type { ReportKind } from '#shared/protocol/requests/files';
import { reportFileName, REPORTS } from '#shared/tables/reportKinds';
import { toCsvFile, type OutputRow } from '#shared/tables/write';
import { formatDate } from '#shared/units/time';
import * as own from './ownLayouts';
import { liveDay, settledDay, type SettledDay, type TradingDay } from './source';
import { bhavcopyRows, positionRows, tradeRows } from './udiff';

export type Report = ResultOf<'file.download'>;

/** Makes one day's files, for one member or for all. The day is read once, however many are asked for. */
class DayFiles {
  private settled: SettledDay | undefined;

  constructor(
    private readonly context: HistoryContext,
    private readonly date: string,
    private readonly member: string | undefined,
  ) {
    if (member !== undefined) context.exchange.members.require(member);
  }

  report(kind: ReportKind): Report {
    const rows = this.rowsOf(kind);
    const provisional = this.isToday;
    const name = reportFileName(kind, this.date, this.member, provisional);
    return { name, text: toCsvFile(rows), rows: rows.length - 1, provisional };
  }

  all(): Report[] {
    return (Object.keys(REPORTS) as ReportKind[]).map((kind) => this.report(kind));
  }

  tradingDay(): TradingDay {
    return this.isToday ? liveDay(this.context.exchange, this.member) : this.settledDay();
  }

  private get isToday(): boolean {
    return this.date === formatDate(this.context.exchange.clock.today);
  }

  private settledDay(): SettledDay {
    return (this.settled ??= settledDay(requireDay(this.context, this.date), this.member));
  }

  private rowsOf(kind: ReportKind): OutputRow[] {
    switch (kind) {
      case 'bhavcopy':
        return bhavcopyRows(this.settledDay(), 'BSE');
      case 'goldBhavcopy':
        return bhavcopyRows(this.settledDay(), 'IIBX');
      case 'trades':
        return tradeRows(this.tradingDay());
      case 'positions':
        return positionRows(this.settledDay());
      case 'orderLog':
        return own.orderLogRows(this.tradingDay());
      case 'obligations':
        return own.obligationRows(this.settledDay());
      case 'margins':
        return own.marginRows(this.settledDay());
      case 'charges':
        return own.chargeRows(this.settledDay());
      case 'contractMaster':
        return own.contractMasterRows(this.tradingDay());
      case 'referenceRates':
        return own.referenceRateRows(this.settledDay());
      case 'participantCodes':
        return own.participantCodeRows(
          this.tradingDay().date,
          this.context.exchange.compliance.giveUps.codes(),
        );
    }
  }
}

export const dayFiles = (context: ServiceContext, date: string, member: string | undefined): DayFiles =>
  new DayFiles({ exchange: context.exchange, history: context.history() }, date, member);
