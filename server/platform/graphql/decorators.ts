import { Arg, Extensions, ID, registerEnumType } from 'type-graphql';

/** Opens a query or mutation to people who are not signed in. */
export const Public = (): MethodDecorator => Extensions({ public: true });

export const IdArg = (description: string, name = 'id'): ReturnType<typeof Arg> =>
  Arg(name, () => ID, { description });

/** A GraphQL enum that shows lower-case values in upper case. Each value is given with its description. */
export function enumType<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, Value> {
  const entries = Object.entries<string>(values);
  const type = Object.fromEntries(entries.map(([value]) => [value.toUpperCase(), value as Value]));
  const valuesConfig = Object.fromEntries(
    entries.map(([value, text]) => [value.toUpperCase(), { description: text }]),
  );
  registerEnumType(type, { name, description, valuesConfig });
  return type;
}
