import { constantCase } from 'es-toolkit';
import { Arg, type ClassType, Extensions, Field, ID, Int, ObjectType, registerEnumType } from 'type-graphql';

/** Opens a query or mutation to people who are not signed in. */
export const Public = (): MethodDecorator => Extensions({ public: true });

/** Closes a query or mutation to API tokens: it manages the account, or the installation. */
export const SignInOnly = (): MethodDecorator => Extensions({ signInOnly: true });

/** For a mutation that only hands out a token: a repeat does no harm, and a replay without the token no good. */
export const IgnoresIdempotencyKey = (): MethodDecorator => Extensions({ ignoresIdempotencyKey: true });

/** Marks a text that is a token or another secret. A reply with one is never compressed, and is stored without it. */
export const Secret = (): PropertyDecorator => Extensions({ secret: true });

/** All that a field's resolver reads of its row, which lets a list leave out the other columns. */
export const Needs = (...needs: string[]): MethodDecorator => Extensions({ needs });

export const IdArg = (description: string, name = 'id'): ReturnType<typeof Arg> =>
  Arg(name, () => ID, { description });

export const InputArg = (type: ClassType, description: string): ReturnType<typeof Arg> =>
  Arg('input', () => type, { description });

export const IfVersionArg = (): ReturnType<typeof Arg> =>
  Arg('ifVersion', () => Int, {
    nullable: true,
    description: 'Refuses with CONFLICT unless this is still the `version`.',
  });

/** The base of a payload whose change can be undone. */
@ObjectType()
export abstract class ChangePayload {
  @Field(() => ID, { nullable: true, description: 'Pass it to `undo`. Null when nothing changed.' })
  changeId!: string | null;
}

/** A GraphQL enum that shows values such as `in_progress` or `dueDate` as `IN_PROGRESS` and `DUE_DATE`. Each value is given with its description. */
export function enumType<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, Value> {
  const entries = Object.entries<string>(values);
  const type = Object.fromEntries(entries.map(([value]) => [constantCase(value), value as Value]));
  const valuesConfig = Object.fromEntries(
    entries.map(([value, text]) => [constantCase(value), { description: text }]),
  );
  registerEnumType(type, { name, description, valuesConfig });
  return type;
}
