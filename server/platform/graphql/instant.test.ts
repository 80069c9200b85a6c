import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Instant } from './instant.ts';

it('writes any instant as JavaScript does', () => {
  const instants = fc.oneof(
    fc.date({ noInvalidDate: true }),
    fc.date({ min: new Date('1969-01-01'), max: new Date('2100-01-01'), noInvalidDate: true }),
  );
  fc.assert(
    fc.property(instants, (instant) => void expect(Instant.serialize(instant)).toBe(instant.toISOString())),
    { seed: 1, numRuns: 2000 },
  );
});
