import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonBytes } from '../../src/graphql/limits/answer-meter.js';

test('the meter counts any value at the length of its JSON', () => {
  const amounts = fc.oneof(fc.nat(2000), fc.integer()).map((hundredths) => hundredths / 100);
  fc.assert(
    fc.property(fc.oneof(amounts, fc.integer(), fc.jsonValue({ stringUnit: 'binary' })), (value) => {
      expect(jsonBytes(value)).toBe(Buffer.byteLength(JSON.stringify(value)));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
