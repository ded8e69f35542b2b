import { expect, it } from 'vitest';
import { CANCELLATIONS, REFUSALS } from '#shared/protocol/reasons';
import { figuresIn } from '#shared/rulebook/figure';
import { FIGURES } from '#shared/rulebook/figures';
import { partsOf, plainText, RULES } from '#shared/rules/reference';
import { rulesFor, searchRules } from '#shared/rules/search';
import { OCT, openDesk } from '../../support/exchange';
import { rulesMarkdown } from './markdown';

const without = (all, covered) => all.filter((each) => !covered.includes(each));

it('has docs/rules.md up to date (run with -u to rewrite it)', async () => {
  await expect(await rulesMarkdown()).toMatchFileSnapshot('../../../docs/rules.md');
});

it('explains every refusal and cancellation', () => {
  expect(
    without(
      Object.keys(REFUSALS),
      RULES.flatMap(({ refusals = [] }) => refusals),
    ),
  ).toEqual([]);
  expect(
    without(
      Object.keys(CANCELLATIONS),
      RULES.flatMap(({ cancellations = [] }) => cancellations),
    ),
  ).toEqual([]);
});

it('shows every figure of the rulebook', () => {
  const texts = RULES.flatMap(({ statements, table = [] }) => [
    ...statements.map(({ text }) => text),
    ...table.flat(),
  ]);
  const shown = texts.flatMap((text) => partsOf(text, 'circular').flatMap((part) => part.path ?? []));
  expect(
    without(
      figuresIn(FIGURES).map(([path]) => path),
      shown,
    ),
  ).toEqual([]);
});

it("gives each figure in a sentence the sentence's own basis", () => {
  const parts = RULES.flatMap(({ statements }) =>
    statements.flatMap(({ text, basis }) => partsOf(text, basis)),
  );
  expect(parts.filter((part) => part.basis)).toEqual([]);
});

it("marks a figure that is not a circular's, and one that a session has overridden", () => {
  expect(plainText('{products.USDINR.maxLots}, {span.scanSigmas}, {span.lambda}', 'circular')).toBe(
    '10,000, 3.5 [P], 0.94 [S]',
  );
  const [, figure] = partsOf('{products.gold.maxLots}', 'circular', new Map([['products.gold.maxLots', 25]]));
  expect(figure).toMatchObject({ text: '25', standard: '10' });
});

it("finds a rule by its words, its figures or BSE's code", () => {
  const first = (query) => searchRules(query)[0]?.id;
  expect(['band', 'ETI protocol', '32.148', '246', 'no such words'].map(first)).toEqual([
    'price-bands',
    'mass-quotes',
    'delivery-settlement',
    'self-trade',
    undefined,
  ]);
});

it('leads from a refusal to its rule, even where several rules share the reason', () => {
  const desk = openDesk();
  desk.trade('A', 'B', 1, '83.2500');
  const refusals = {
    'price-bands': desk.buy('A', 1, '90'),
    'gold-contracts': desk.buy('A', 1, '1850', { contract: 'GOLD23SEPFUT' }),
    'give-up': desk.buy('A', 1, '83.25', { cpCode: 'X', contract: OCT }),
    annulment: desk.send({ type: 'annulment.request', member: 'MA', tradeId: 1 }),
    hours: desk.send({ type: 'market.extend', venue: 'BSE', closes: '18:00', affectedPercent: 5 }),
  };
  desk.advance('2023-10-03T18:00:00');
  refusals['trade-modification'] = desk.send({
    type: 'trade.modify',
    member: 'MA',
    tradeId: 1,
    side: 'buy',
    client: 'A',
  });
  expect(Object.values(refusals).map((refusal) => rulesFor(refusal)[0].id)).toEqual(Object.keys(refusals));
});
