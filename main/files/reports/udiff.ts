import type { SettledContract } from '#main/exchange/clearing/dayRecord';
import type { ClientType, Venue } from '#shared/protocol/fields';
import type { ClosingPositionView, ObligationView } from '#shared/protocol/views/clearing';
import type { TradeView } from '#shared/protocol/views/trading';
import type { OutputCell, OutputRow } from '#shared/tables/write';
import { Money, moneyText } from '#shared/units/money';
import type { ListedContract, SettledDay, TradingDay } from './source';
import { BHAVCOPY_COLUMNS, POSITION_COLUMNS, TRADE_COLUMNS } from './udiffColumns';

const SEGMENTS: Record<Venue, string> = { BSE: 'CD', IIBX: 'CO' };
const CLIENT_TYPES: Record<ClientType, string> = { CLIENT: 'C', OWN: 'P', INST: 'I', SPLCLI: 'S' };
const TRADE_STATUSES: Record<TradeView['status'], string> = {
  original: 'OR',
  modified: 'MD',
  priceReset: 'PR',
  annulled: 'CN',
};

/** A column with nothing to put in it stays empty. The cells come in parts, since merging those is slow. */
function rowOf<Name extends string>(
  columns: readonly Name[],
  shared: Partial<Record<NoInfer<Name>, OutputCell>>,
  own: Partial<Record<NoInfer<Name>, OutputCell>>,
): OutputRow {
  return columns.map((name) => own[name] ?? shared[name]);
}

/** The master circular's instrument types, and FUTCOM for gold. */
export function instrumentType({ kind, series: { family } }: ListedContract): string {
  const market = family === 'gold' ? 'COM' : family === 'currency' || family === 'cross' ? 'CUR' : 'IRD';
  return (kind === 'future' || kind === 'spread' ? 'FUT' : 'OPT') + market;
}

export const optionCode = ({ optionType }: ListedContract): string =>
  optionType ? (optionType === 'call' ? 'CE' : 'PE') : '';

/** Every quantity is in lots, so the board lot is 1. */
const termsOf = (contract: ListedContract) => ({
  Sgmt: SEGMENTS[contract.series.venue],
  FinInstrmTp: instrumentType(contract),
  TckrSymb: contract.series.underlying,
  XpryDt: contract.series.expiry,
  FininstrmActlXpryDt: contract.series.expiry,
  StrkPric: contract.strike,
  OptnTp: optionCode(contract),
  NewBrdLotQty: 1,
});

/** Futures and options only: a strategy's trades are in its legs' figures. */
export function* bhavcopyRows(day: SettledDay, venue: Venue): Iterable<OutputRow> {
  const listed = day
    .contracts()
    .filter(({ series, kind }) => series.venue === venue && (kind === 'future' || kind === 'option'));
  yield BHAVCOPY_COLUMNS;
  for (const contract of listed) {
    const { trading, series, price, openInterest } = contract;
    yield rowOf(BHAVCOPY_COLUMNS, termsOf(contract), {
      TradDt: day.date,
      BizDt: day.date,
      Src: venue,
      FinInstrmNm: contract.contract,
      OpnPric: trading?.open,
      HghPric: trading?.high,
      LwPric: trading?.low,
      ClsPric: price,
      LastPric: trading?.close,
      PrvsClsgPric: contract.basePrice,
      UndrlygPric: series.underlyingPrice,
      SttlmPric: price,
      OpnIntrst: openInterest,
      ChngInOpnIntrst: openInterest - contract.previousOpenInterest,
      TtlTradgVol: trading?.lots ?? 0,
      TtlTrfVal: trading ? moneyText(new Money(trading.value).times(series.conversionRate)) : '0.00',
      TtlNbOfTxsExctd: trading?.trades ?? 0,
      SsnId: day.record.provisional ? 'P1' : 'F1',
    });
  }
}

function statusOf({ status, giveUp }: TradeView): string {
  if (status !== 'annulled' && giveUp === 'approved') return 'GU';
  return TRADE_STATUSES[status];
}

export function tradeRow(day: TradingDay, trade: TradeView): OutputRow {
  const contract = day.contract(trade.contract);
  return rowOf(TRADE_COLUMNS, termsOf(contract), {
    TradDt: day.date,
    BizDt: day.date,
    Src: contract.series.venue,
    Xchg: contract.series.venue,
    ClrMmbId: day.clearingMemberOf(trade.member),
    Brkr: trade.member,
    FinInstrmNm: trade.contract,
    ClntTp: CLIENT_TYPES[trade.clientType],
    ClntId: trade.client,
    OrgnlCtdnPtcptId: trade.cpCode,
    CtdnPtcptId: trade.giveUp === 'rejected' ? '' : trade.cpCode,
    BuySellInd: trade.side === 'buy' ? 'B' : 'S',
    TradQty: trade.lots,
    Pric: trade.price,
    UnqTradIdr: trade.tradeId,
    RptdTxSts: statusOf(trade),
    TradDtTm: trade.time,
    OrdrRef: trade.orderId,
    OrdrDtTm: trade.orderTime,
    InstgUsr: trade.user,
    Rmks: trade.ref,
  });
}

export function* tradeRows(day: TradingDay): Iterable<OutputRow> {
  yield TRADE_COLUMNS;
  for (const trade of day.trades()) yield tradeRow(day, trade);
}

const keyOf = (...parts: string[]): string => parts.join('\n');

/** Quantities and values on each side. Values are in the quote currency, and never negative. */
function holdingsOf(position: ClosingPositionView, { kind, series }: SettledContract, isExercised: boolean) {
  const lotValue = new Money(position.settlementPrice)
    .times(series.multiplier)
    .plus(kind === 'future' ? series.valueOffset : 0);
  const valueOf = (lots: number): string => moneyText(lotValue.times(lots));
  const openingValue = moneyText(new Money(position.openingValue).abs());
  const long = Math.max(0, position.closingLots);
  const short = Math.max(0, -position.closingLots);
  const [exercised, assigned] = isExercised ? [long, short] : [0, 0];
  return {
    OpngLngQty: Math.max(0, position.openingLots),
    OpngLngVal: position.openingLots > 0 ? openingValue : '0.00',
    OpngShrtQty: Math.max(0, -position.openingLots),
    OpngShrtVal: position.openingLots < 0 ? openingValue : '0.00',
    OpnBuyTradgQty: position.boughtLots,
    OpnBuyTradgVal: position.boughtValue,
    OpnSellTradgQty: position.soldLots,
    OpnSellTradgVal: position.soldValue,
    PreExrcAssgndLngQty: long,
    PreExrcAssgndLngVal: valueOf(long),
    PreExrcAssgndShrtQty: short,
    PreExrcAssgndShrtVal: valueOf(short),
    ExrcdQty: exercised,
    AssgndQty: assigned,
    PstExrcAssgndLngQty: long - exercised,
    PstExrcAssgndLngVal: valueOf(long - exercised),
    PstExrcAssgndShrtQty: short - assigned,
    PstExrcAssgndShrtVal: valueOf(short - assigned),
  };
}

export function* positionRows(day: SettledDay): Iterable<OutputRow> {
  const { clients, obligations, positions } = day.record;
  const types = new Map(clients.map(({ member, client, clientType }) => [keyOf(member, client), clientType]));
  const amounts = new Map(
    obligations.map((each) => [keyOf(each.member, each.client, each.contract, each.kind), each.amount]),
  );
  yield POSITION_COLUMNS;
  for (const position of day.own(positions)) {
    const { member, client } = position;
    const contract = day.contract(position.contract);
    const amountOf = (kind: ObligationView['kind']) =>
      amounts.get(keyOf(member, client, position.contract, kind));
    yield rowOf(POSITION_COLUMNS, termsOf(contract), {
      ...holdingsOf(position, contract, amountOf('exercise') !== undefined),
      Src: contract.series.venue === 'BSE' ? 'ICCL' : 'IIBX',
      RptgDt: day.date,
      BizDt: day.date,
      ClrMmbId: day.clearingMemberOf(member),
      BrkrOrCtdnPtcptId: member,
      ClntTp: CLIENT_TYPES[types.get(keyOf(member, client)) ?? 'CLIENT'],
      ClntId: client,
      SttlmPric: position.settlementPrice,
      RefRate: position.conversionRate,
      PrmAmt: amountOf('premium') ?? '0.00',
      DalyMrkToMktSettlmVal: amountOf('markToMarket') ?? '0.00',
      FutrsFnlSttlmVal: amountOf('final') ?? '0.00',
      ExrcAssgndVal: amountOf('exercise') ?? '0.00',
      Rmks: position.contract,
    });
  }
}
