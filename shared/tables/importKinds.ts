import type { ImportKind } from '../protocol/requests/files';
import { seriesLabel } from '../rulebook/symbols';
import { addMonths, displayDate, formatDate, type Day } from '../units/time';

/** What a template's examples are made from, so that it imports as it stands. */
export interface TemplateFacts {
  today: Day;
  client: string;
}

interface ImportInfo {
  readonly title: string;
  readonly about: string;
  template(facts: TemplateFacts): string[][];
}

const nextMonth = (underlying: string, today: Day): string =>
  `${underlying}${seriesLabel(addMonths(today, 1), false)}FUT`;

export const IMPORTS: Record<ImportKind, ImportInfo> = {
  referenceRates: {
    title: 'Reference rates',
    about: "FBIL's reference rates as published, or a column for each currency.",
    template: ({ today }) => [
      ['Date', 'Currency pair', 'Rate'],
      [displayDate(today - 1), 'INR / 1 USD', '83.1500'],
      [displayDate(today - 1), 'INR / 1 EUR', '87.9000'],
      [displayDate(today - 1), 'INR / 1 GBP', '101.4000'],
      [displayDate(today - 1), 'INR / 100 JPY', '55.8000'],
    ],
  },
  mibor: {
    title: 'MIBOR fixings',
    about: "FBIL's overnight MIBOR, as a table or as the JSON that its site gives.",
    template: ({ today }) => [
      ['Date', 'Tenor', 'Rate'],
      [displayDate(today - 1), 'O/N', '6.75'],
    ],
  },
  goldPrices: {
    title: 'Gold prices',
    about: 'Daily closing spot, in US dollars a troy ounce.',
    template: ({ today }) => [
      ['Date', 'Close'],
      [displayDate(today - 1), '1850.00'],
    ],
  },
  bhavcopy: {
    title: 'Bhavcopy',
    about: "A day's settlement prices and open interest, to start from.",
    template: ({ today }) => [
      ['TradDt', 'FinInstrmNm', 'UndrlygPric', 'SttlmPric', 'OpnIntrst'],
      [formatDate(today - 1), nextMonth('USDINR', today), '83.1500', '83.3500', '250000'],
    ],
  },
  holidays: {
    title: 'Holidays',
    about: 'Trading holidays, for both venues unless a row names one.',
    template: ({ today }) => [
      ['Date', 'Name', 'Venue'],
      [displayDate(today + 14), 'Training holiday', ''],
    ],
  },
  clients: {
    title: 'Clients',
    about: 'Client codes with their PANs.',
    template: () => [
      ['Client', 'PAN', 'Name', 'Client type', 'Category', 'Debarred'],
      ['C101', 'AAACX0101A', 'Sample exporter', 'CLIENT', 'resident', 'no'],
    ],
  },
  users: {
    title: 'Users',
    about: "A member's dealers and admins.",
    template: () => [
      ['User', 'Name', 'Role', 'Location'],
      ['D101', 'Sample dealer', 'dealer', 'Head office'],
    ],
  },
  orders: {
    title: 'Batch orders',
    about: 'Orders for the basket, where each is checked before any is sent.',
    template: ({ today, client }) => [
      ['Client', 'Contract', 'Side', 'Lots', 'Price', 'Order type', 'Trigger', 'Retention', 'Revealed lots'],
      [client, nextMonth('USDINR', today), 'buy', '1', '83.2500', 'limit', '', 'day', ''],
    ],
  },
  positions: {
    title: 'Opening positions',
    about: 'Positions brought forward. A short one has negative lots, or Sell in a Side column.',
    template: ({ today, client }) => [
      ['Client', 'Contract', 'Net lots', 'Average price'],
      [client, nextMonth('USDINR', today), '-10', '83.2500'],
    ],
  },
  watchLists: {
    title: 'Watch lists',
    about: 'Contracts to watch, in one list or several.',
    template: ({ today }) => [
      ['List', 'Contract'],
      ['Majors', nextMonth('USDINR', today)],
      ['Majors', nextMonth('EURINR', today)],
    ],
  },
};
