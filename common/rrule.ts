/** The parts of an RRULE, by name. */
export type Rule = Partial<Record<string, string>>;

/** For text that the server has accepted. */
export const parseRule = (rule: string): Rule =>
  Object.fromEntries(rule.split(';').map((part) => part.split('='))) as Rule;

export const formatRule = (rule: Rule): string =>
  Object.entries(rule)
    .flatMap(([name, value]) => (value ? `${name}=${value}` : []))
    .join(';');

export const lastDayOf = ({ UNTIL }: Rule): string | undefined =>
  UNTIL?.replace(/^(\d{4})(\d\d)(\d\d).*/, '$1-$2-$3');
