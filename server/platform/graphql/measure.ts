// Not graphql-armor: its cost counts a page's size only where `first` is a literal. With a variable, or with the
// default, a query for 250,000 tasks costs as little there as one for a single task.
import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isListType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { MAX_PAGE_SIZE } from '#common/limits';
import { DEFAULT_PAGE_SIZE } from '../paging/connection.ts';

/** Of a query with its fragments spread out. */
export interface Size {
  depth: number;
  fields: number;
  aliases: number;
  /** One for each value that its reply may hold, and more for each object. */
  cost: number;
}

const OBJECT_COST = 3;
/** Stands for a list without pages, such as a task's labels. Those are counted as they are read, too. */
const USUAL_LIST_SIZE = 5;
const NOTHING: Size = { depth: 0, fields: 0, aliases: 0, cost: 0 };

const sideBySide = (a: Size, b: Size): Size => ({
  depth: Math.max(a.depth, b.depth),
  fields: a.fields + b.fields,
  aliases: a.aliases + b.aliases,
  cost: a.cost + b.cost,
});

export const isUnpagedList = ({ name, type }: GraphQLField<unknown, never>): boolean =>
  name !== 'nodes' && isListType(getNullableType(type));

type Type = GraphQLNamedType | null | undefined;

/**
 * The size of each definition in a document, in time linear in its length. It need not be valid, since validating
 * is among the things that a large query makes slow.
 */
export function measure(
  schema: GraphQLSchema,
  { definitions }: DocumentNode,
  given: Record<string, unknown>,
): Size[] {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  const operations = definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION);
  const fragmentSizes = new Map<string, Size>();

  /** The largest of what was sent and what any operation has as its default. */
  const variables = new Map<string, number>();
  for (const { variable, defaultValue } of operations.flatMap((each) => each.variableDefinitions ?? [])) {
    const name = variable.name.value;
    const value = given[name] ?? (defaultValue && valueFromASTUntyped(defaultValue));
    variables.set(
      name,
      Math.max(variables.get(name) ?? 0, typeof value === 'number' ? value : DEFAULT_PAGE_SIZE),
    );
  }

  const ofSet = (set: SelectionSetNode | undefined, type: Type): Size =>
    set?.selections.reduce((size, selection) => sideBySide(size, ofSelection(selection, type)), NOTHING) ??
    NOTHING;

  function ofFragment(name: string): Size {
    if (!fragmentSizes.has(name)) {
      // Ends a cycle, which validation then refuses.
      fragmentSizes.set(name, { ...NOTHING, fields: 1 });
      const namesakes = fragments.filter((each) => each.name.value === name);
      const sizes = namesakes.map((each) =>
        ofSet(each.selectionSet, schema.getType(each.typeCondition.name.value)),
      );
      if (sizes.length > 0) fragmentSizes.set(name, sizes.reduce(sideBySide));
    }
    return fragmentSizes.get(name) ?? NOTHING;
  }

  function ofSelection(node: SelectionNode, type: Type): Size {
    if (node.kind === Kind.FRAGMENT_SPREAD) return ofFragment(node.name.value);
    if (node.kind === Kind.INLINE_FRAGMENT)
      return ofSet(
        node.selectionSet,
        node.typeCondition ? schema.getType(node.typeCondition.name.value) : type,
      );
    const field = isObjectType(type) ? type.getFields()[node.name.value] : undefined;
    const inner = ofSet(node.selectionSet, getNamedType(field?.type));
    return {
      depth: inner.depth + 1,
      fields: inner.fields + 1,
      aliases: inner.aliases + (node.alias ? 1 : 0),
      cost: node.selectionSet ? (OBJECT_COST + inner.cost) * (field ? rowsOf(field, node) : 1) : 1,
    };
  }

  /** A connection counts its page, so its `nodes` count once. */
  function rowsOf(field: GraphQLField<unknown, unknown>, node: FieldNode): number {
    if (field.args.some(({ name }) => name === 'first')) {
      const first = node.arguments?.find(({ name }) => name.value === 'first')?.value;
      const asked =
        first?.kind === Kind.VARIABLE ? variables.get(first.name.value) : first && valueFromASTUntyped(first);
      return typeof asked === 'number' ? Math.min(Math.max(asked, 1), MAX_PAGE_SIZE) : DEFAULT_PAGE_SIZE;
    }
    return isUnpagedList(field) ? USUAL_LIST_SIZE : 1;
  }

  return [
    ...operations.map(({ selectionSet, operation }) => ofSet(selectionSet, schema.getRootType(operation))),
    ...fragments.map(({ name }) => ofFragment(name.value)),
  ];
}
