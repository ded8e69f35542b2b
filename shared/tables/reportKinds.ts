import type { ReportKind } from '../protocol/requests/files';

interface ReportInfo {
  readonly title: string;
  /** How its file's name begins. */
  readonly stem: string;
  /** UDiFF is the exchanges' common layout. Any other is the simulator's own. */
  readonly isUdiff?: true;
  /** It holds a member's own business, not the market's. */
  readonly isPrivate?: true;
  /** It can be had before the day's close. */
  readonly isIntraday?: true;
}

export const REPORTS: Record<ReportKind, ReportInfo> = {
  bhavcopy: { title: 'Bhavcopy', stem: 'BhavCopy_BSE_CD', isUdiff: true },
  goldBhavcopy: { title: 'Gold bhavcopy', stem: 'BhavCopy_IIBX_CO', isUdiff: true },
  trades: { title: 'Trade file', stem: 'Trade_BSE_CD', isUdiff: true, isPrivate: true, isIntraday: true },
  positions: { title: 'Position file', stem: 'Position_ICCL_CD', isUdiff: true, isPrivate: true },
  orderLog: { title: 'Order log', stem: 'OrderLog_BSE_CD', isPrivate: true, isIntraday: true },
  obligations: { title: 'Obligations', stem: 'Obligation_ICCL_CD', isPrivate: true },
  margins: { title: 'Margins', stem: 'Margin_ICCL_CD', isPrivate: true },
  charges: { title: 'Transaction charges', stem: 'Charges_BSE_CD', isPrivate: true },
  contractMaster: { title: 'Contract master', stem: 'Contract_BSE_CD', isIntraday: true },
  referenceRates: { title: 'Reference rates', stem: 'RefRate_BSE_CD' },
  participantCodes: { title: 'Participant codes', stem: 'CPCode_BSE_CD', isIntraday: true },
};

const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/** A code as part of a file's name on any system. Different codes stay different. */
export function safeInName(code: string): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}%`;
  return code.replace(RESERVED_ON_WINDOWS.test(code) ? /^./ : /[^\p{L}\p{M}\p{N}_-]/gu, escape);
}

/** In UDiFF's pattern, where F marks a final file and P a provisional one. */
export function reportFileName(
  kind: ReportKind,
  date: string,
  member: string | undefined,
  provisional: boolean,
): string {
  const { stem, isPrivate } = REPORTS[kind];
  const owner = isPrivate && member !== undefined ? `TM_${safeInName(member)}` : '0_0';
  return `${stem}_0_${owner}_${date.replaceAll('-', '')}_${provisional ? 'P' : 'F'}_0000.CSV`;
}
