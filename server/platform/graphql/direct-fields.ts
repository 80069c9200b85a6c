// type-graphql wraps every field in a resolver that works out its arguments anew for each row of a list, which costs
// the benchmark's lists a tenth of their rate. Taking it off needs the library's metadata, whose form is not
// documented: this is the only file that reads it, and its test fails when that form changes.
import { type GraphQLFieldResolver, type GraphQLSchema, isObjectType } from 'graphql';
import { getMetadataStorage } from 'type-graphql';

type Declared = ReturnType<typeof getMetadataStorage>['fieldResolvers'][number];
type Methods = Record<string, (ctx: unknown, root: unknown) => unknown>;

/** Takes the wrapper off plain fields, whose property a compiled query then just reads, and off simple methods. */
export function resolveFieldsDirectly(schema: GraphQLSchema): void {
  const { objectTypes, fieldResolvers } = getMetadataStorage();
  for (const { name, target, simpleResolvers } of objectTypes) {
    const type = schema.getType(name);
    if (!simpleResolvers || !isObjectType(type)) continue;
    const computed = fieldResolvers.filter(
      (each) => each.getObjectType?.() === target || each.target === target,
    );
    for (const field of Object.values(type.getFields())) {
      const declared = computed.find(({ schemaName }) => schemaName === field.name);
      if (!declared) field.resolve = undefined;
      else if (takesContextAndRoot(declared)) field.resolve = callerOf(declared);
    }
  }
}

function takesContextAndRoot({ kind, params = [], middlewares = [] }: Declared): boolean {
  const kinds = params.toSorted((a, b) => a.index - b.index).map((param) => param.kind);
  const picksProperty = params.some((param) => 'propertyName' in param && param.propertyName);
  return kind === 'external' && middlewares.length === 0 && !picksProperty && kinds.join() === 'context,root';
}

function callerOf({ target, methodName }: Declared): GraphQLFieldResolver<unknown, unknown> {
  const resolver = new (target as new () => Methods)();
  return (root, _args, ctx) => resolver[methodName]?.(ctx, root);
}
