import type { CancelReason, RefusalReason } from '../protocol/reasons';
import type { Basis } from '../rulebook/figure';

/** The five circulars, by a short name and their public titles. */
export const CIRCULARS = {
  master: { name: 'Master Circular', title: 'BSE, Currency Derivatives Segment Master Circular (2023)' },
  bond: { name: '7.26% GOI 2029', title: 'BSE, product details of futures on 7.26% GOI 2029' },
  sebi: {
    name: 'SEBI IRF circular',
    title: 'SEBI CIR/MRD/DRMNP/11/2015, interest rate futures on 6, 10 and 13 year securities',
  },
  mibor: { name: 'MIBOR futures', title: 'BSE, product details of overnight MIBOR futures' },
  gold: { name: 'IIBX gold', title: 'IIBX, Gold Kilo Futures contract specifications' },
} as const;

export const BASES: Record<Basis, { label: string; mark: string; meaning: string }> = {
  circular: { label: 'Circular', mark: '', meaning: 'stated in one of the five circulars' },
  published: {
    label: 'Published elsewhere',
    mark: '[P]',
    meaning: 'published by an exchange or SEBI elsewhere, sometimes for a neighbouring segment',
  },
  simulator: {
    label: "Simulator's choice",
    mark: '[S]',
    meaning: 'chosen by the simulator where the circulars are silent or disagree. It is not a regulation',
  },
};

/** In any text, `{bands.bondSteps}` stands for the rulebook's figure at that path. */
export interface Statement {
  readonly basis: Basis;
  readonly text: string;
  readonly source?: { readonly circular: keyof typeof CIRCULARS; readonly section: string };
}

export interface Rule {
  readonly id: string;
  readonly title: string;
  readonly statements: readonly Statement[];
  /** The first row holds the headings. */
  readonly table?: readonly (readonly string[])[];
  readonly notSimulated?: string;
  readonly refusals?: readonly RefusalReason[];
  readonly cancellations?: readonly CancelReason[];
}

export interface Topic {
  readonly title: string;
  readonly rules: readonly Rule[];
}

const citing =
  (circular: keyof typeof CIRCULARS) =>
  (section: string, text: string): Statement => ({ basis: 'circular', text, source: { circular, section } });

export const master = citing('master');
export const bondSheet = citing('bond');
export const sebi = citing('sebi');
export const miborSheet = citing('mibor');
export const iibx = citing('gold');
export const elsewhere = (text: string): Statement => ({ basis: 'published', text });
export const chosen = (text: string): Statement => ({ basis: 'simulator', text });

/** The master circular numbers two sections 1.10. */
export const SPECIFICATIONS = '1.10 Contract Specifications';
