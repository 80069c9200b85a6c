import {
  type DocumentNode,
  type FragmentDefinitionNode,
  getOperationAST,
  type GraphQLField,
  type GraphQLSchema,
  Kind,
  OperationTypeNode,
  type SelectionSetNode,
} from 'graphql';
import { ensureAdmitted } from '../admission.ts';
import type { Context } from '../context.ts';

export type Mutation = GraphQLField<unknown, Context>;

/** The mutations that an operation names, one for each alias. The document need not be valid. */
export function mutationsIn(
  schema: GraphQLSchema,
  document: DocumentNode,
  operationName?: string,
): Mutation[] {
  const operation = getOperationAST(document, operationName);
  if (operation?.operation !== OperationTypeNode.MUTATION) return [];
  const fields: Record<string, Mutation> = schema.getMutationType()?.getFields() ?? {};
  const unvisited = new Map<string, FragmentDefinitionNode>();
  for (const each of document.definitions)
    if (each.kind === Kind.FRAGMENT_DEFINITION) unvisited.set(each.name.value, each);

  const byAlias = new Map<string, Mutation>();
  function collect({ selections }: SelectionSetNode): void {
    for (const selection of selections) {
      if (selection.kind === Kind.FIELD) {
        const field = fields[selection.name.value];
        if (field) byAlias.set((selection.alias ?? selection.name).value, field);
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        collect(selection.selectionSet);
      } else {
        const fragment = unvisited.get(selection.name.value);
        unvisited.delete(selection.name.value);
        if (fragment) collect(fragment.selectionSet);
      }
    }
  }
  collect(operation.selectionSet);
  return [...byAlias.values()];
}

export const honourKeys = (mutations: Mutation[]): boolean =>
  mutations.some(({ extensions }) => !extensions.ignoresIdempotencyKey);

/** Refuses whom the mutations' own guards would refuse. */
export function ensureAdmittedTo(ctx: Context, mutations: Mutation[]): void {
  for (const { extensions } of mutations)
    if (!extensions.public) ensureAdmitted(ctx, { signIn: extensions.signInOnly === true, writing: true });
}
