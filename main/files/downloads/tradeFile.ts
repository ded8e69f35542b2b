import { eachInSteps, type Steps } from '#main/exchange/steps';
import type { TradeView } from '#shared/protocol/views/trading';
import { toCsv } from '#shared/tables/write';
import type { TradingDay } from '../reports/source';
import { tradeRow } from '../reports/udiff';
import { TRADE_COLUMNS } from '../reports/udiffColumns';
import { OutgoingFile } from './outbox';

/** One member's online trade file for one day. It only grows: a corrected trade gets another row. */
export class TradeFile extends OutgoingFile {
  /** How many of the member's trades have been looked at. */
  tradesSeen = 0;
  private readonly latestLines = new Map<string, string>();

  constructor(
    path: string,
    member: string,
    readonly date: string,
  ) {
    super(path, member, toCsv([TRADE_COLUMNS]));
  }

  /** Adds those of the trades that are new or have changed. */
  note(day: TradingDay, trades: Iterable<TradeView>): Steps {
    return eachInSteps(trades, (trade) => {
      const key = `${trade.tradeId} ${trade.side} ${trade.giveUp === 'takenUp'}`;
      const line = toCsv([tradeRow(day, trade)]);
      if (this.latestLines.get(key) === line) return;
      this.latestLines.set(key, line);
      this.addRow(line);
    });
  }
}
