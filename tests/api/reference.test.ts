import { expect, it } from 'vitest';
import * as z from 'zod';
import { apiReferenceText } from '../../scripts/apiReference';
import { apiSchemaText } from '../../scripts/apiSchema';
import { OCT, openDesk } from '../support/exchange';

it('has the API reference and schema up to date (`npm run docs:api` rewrites them)', async () => {
  await expect(apiReferenceText()).toMatchFileSnapshot('../../docs/api-reference.md');
  await expect(apiSchemaText()).toMatchFileSnapshot('../../docs/api.schema.json');
});

it('describes real requests, results and events in its JSON Schema', () => {
  const { $defs } = JSON.parse(apiSchemaText());
  const fits = (name, value) => z.fromJSONSchema($defs[name]).safeParse(value).success;
  const desk = openDesk();
  const order = {
    type: 'order.place',
    ref: 'a',
    member: 'MA',
    client: 'A',
    contract: OCT,
    side: 'buy',
    lots: 1,
    price: '83.25',
  };
  expect(
    [order, { ...order, price: 83.25 }, { ...order, colour: 'red' }].map((each) =>
      fits('request.order.place', each),
    ),
  ).toEqual([true, false, false]);
  expect(desk.trade('A', 'B', 1, '83.25').map((event) => fits(`event.${event.type}`, event))).toEqual([
    true,
    true,
  ]);
  expect([fits('result.query.margin', desk.margin('A')), fits('refusal', desk.buy('A', 0, '83.25'))]).toEqual(
    [true, true],
  );
});
