import type { SideName } from '../protocol/fields';
import type { Column } from './header';
import type { Choices, Row } from './row';

export const MEMBER: Column = {
  names: ['Member', 'Member code', 'Member ID', 'Trading member', 'TM code', 'Broker'],
};
export const CLIENT: Column = { names: ['Client', 'Client code', 'Client ID', 'UCC', 'Account', 'ClntId'] };
export const CONTRACT: Column = {
  names: ['Contract', 'FinInstrmNm', 'Trading symbol', 'Series code', 'Symbol', 'Instrument', 'Scrip'],
  required: true,
};
export const SIDE: Column = {
  names: ['Side', 'Buy/Sell', 'B/S', 'Buy or sell', 'Action', 'Long/Short', 'BuySellInd'],
};
export const SIDES: Choices<SideName> = { buy: ['b', 'long', 'bought'], sell: ['s', 'short', 'sold'] };

/** Symbols are in capitals and have no spaces, however they were typed. */
export const symbolIn = <Key extends string>(row: Row<Key>, key: Key): string =>
  row.code(key).toUpperCase().replaceAll(' ', '');
