import { GraphQLScalarType } from 'graphql';
import { GraphQLDateTimeISO } from 'graphql-scalars';

const DAY_MS = 86_400_000;
const TWO_DIGITS = Array.from({ length: 100 }, (_, n) => String(n).padStart(2, '0'));
const two = (n: number): string => TWO_DIGITS[Math.floor(n)] ?? '';

/** As `toISOString`, which is slow enough to show in a list: V8 writes it through printf. */
function isoOf(instant: Date): string {
  const [year, ms] = [instant.getUTCFullYear(), instant.getTime() % DAY_MS];
  if (!(year > 1970 && year <= 9999)) return instant.toISOString();
  const day = `${year}-${two(instant.getUTCMonth() + 1)}-${two(instant.getUTCDate())}`;
  return `${day}T${two(ms / 3_600_000)}:${two((ms / 60_000) % 60)}:${two((ms / 1000) % 60)}.${two((ms % 1000) / 10)}${ms % 10}Z`;
}

/** The scalar of every `Date` field. */
export const Instant = new GraphQLScalarType<Date, string>({
  ...GraphQLDateTimeISO.toConfig(),
  serialize: (value) => (value instanceof Date ? isoOf(value) : GraphQLDateTimeISO.serialize(value)),
});
