import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseRequest } from '#shared/protocol/parse';
import { isFault, readRow } from '../../../renderer/screens/basket/rows';

const ROW = {
  ...{ client: 'A', contract: 'USDINR23OCTFUT', side: 'buy', lots: '1,000', orderType: 'limit' },
  ...{ price: '83.0075', trigger: '', retention: 'day', revealedLots: '', cpCode: 'CUSTFUND' },
};

describe('a basket row', () => {
  it('keeps the price as typed, and leaves out blank cells', () => {
    expect(readRow(ROW)).toEqual({ ...ROW, lots: 1000, trigger: undefined, revealedLots: undefined });
  });

  it.each([
    ['side', 'hold', 'The side must be buy or sell.'],
    ['lots', '', 'Lots must be a number.'],
    ['price', '83,25', 'The price must be a number, not “83,25”.'],
    ['contract', '', 'It needs a contract of up to 64 characters.'],
  ])('names a bad %s', (field, text, message) => {
    expect(readRow({ ...ROW, [field]: text })).toEqual({ field, message });
  });

  it('is either at fault or well formed, so that no row can spoil the check of the others', () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^-?[\d,]{0,14}\.?\d{0,24}$/));
    fc.assert(
      fc.property(fc.constantFrom(...Object.keys(ROW)), text, (field, typed) => {
        const read = readRow({ ...ROW, [field]: typed });
        if (isFault(read)) return read.field === field;
        const request = JSON.parse(
          JSON.stringify({ type: 'query.basketCheck', member: 'M', orders: [read] }),
        );
        expect(() => parseRequest(request)).not.toThrow();
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
