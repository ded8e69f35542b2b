import { expect, test } from 'vitest';
import { countOf } from '../support/arguments';

test('a long run takes a whole count', () => expect(countOf('count', '200')).toBe(200));

test.each(['many', '', '0', '-3', '1.5'])('a long run refuses the count "%s"', (text) =>
  expect(() => countOf('count', text)).toThrow(`The count must be a whole number from 1 up, not "${text}".`),
);
