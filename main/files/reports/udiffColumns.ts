// The columns of the exchanges' common file formats, in order.

// prettier-ignore
export const BHAVCOPY_COLUMNS = [
  'TradDt', 'BizDt', 'Sgmt', 'Src', 'FinInstrmTp', 'FinInstrmId', 'ISIN', 'TckrSymb', 'SctySrs', 'XpryDt',
  'FininstrmActlXpryDt', 'StrkPric', 'OptnTp', 'FinInstrmNm', 'OpnPric', 'HghPric', 'LwPric', 'ClsPric',
  'LastPric', 'PrvsClsgPric', 'UndrlygPric', 'SttlmPric', 'OpnIntrst', 'ChngInOpnIntrst', 'TtlTradgVol',
  'TtlTrfVal', 'TtlNbOfTxsExctd', 'SsnId', 'NewBrdLotQty', 'Rmks', 'Rsvd1', 'Rsvd2', 'Rsvd3', 'Rsvd4',
] as const;

// prettier-ignore
export const TRADE_COLUMNS = [
  'TradDt', 'BizDt', 'Sgmt', 'Src', 'Xchg', 'ClrMmbId', 'Brkr', 'FinInstrmTp', 'FinInstrmId', 'ISIN',
  'TckrSymb', 'SctySrs', 'XpryDt', 'FininstrmActlXpryDt', 'StrkPric', 'OptnTp', 'FinInstrmNm', 'ClntTp',
  'ClntId', 'FullyExctdConfSnt', 'OrgnlCtdnPtcptId', 'CtdnPtcptId', 'SttlmTp', 'SctiesSttlmTxId',
  'BuySellInd', 'TradQty', 'NewBrdLotQty', 'Pric', 'UnqTradIdr', 'RptdTxSts', 'TradDtTm', 'UpdDt', 'OrdrRef',
  'OrdrDtTm', 'InstgUsr', 'CtclId', 'TradRegnOrgn', 'OrdrTp', 'BlckDealInd', 'SttlmCycl', 'MktTpandId',
  'Rmks', 'Rsvd1', 'Rsvd2', 'Rsvd3', 'Rsvd4',
] as const;

// prettier-ignore
export const POSITION_COLUMNS = [
  'Sgmt', 'Src', 'RptgDt', 'BizDt', 'TradRegnOrgn', 'ClrMmbId', 'BrkrOrCtdnPtcptId', 'ClntTp', 'ClntId',
  'FinInstrmTp', 'ISIN', 'TckrSymb', 'XpryDt', 'FininstrmActlXpryDt', 'StrkPric', 'OptnTp', 'NewBrdLotQty',
  'OpngLngQty', 'OpngLngVal', 'OpngShrtQty', 'OpngShrtVal', 'OpnBuyTradgQty', 'OpnBuyTradgVal',
  'OpnSellTradgQty', 'OpnSellTradgVal', 'PreExrcAssgndLngQty', 'PreExrcAssgndLngVal', 'PreExrcAssgndShrtQty',
  'PreExrcAssgndShrtVal', 'ExrcdQty', 'AssgndQty', 'PstExrcAssgndLngQty', 'PstExrcAssgndLngVal',
  'PstExrcAssgndShrtQty', 'PstExrcAssgndShrtVal', 'SttlmPric', 'RefRate', 'PrmAmt', 'DalyMrkToMktSettlmVal',
  'FutrsFnlSttlmVal', 'ExrcAssgndVal', 'Rmks', 'Rsvd1', 'Rsvd2', 'Rsvd3', 'Rsvd4',
] as const;
