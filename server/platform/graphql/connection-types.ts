import { ArgsType, type ClassType, Field, Int, ObjectType } from 'type-graphql';
import { MAX_PAGE_SIZE } from '#common/limits';
import { DEFAULT_PAGE_SIZE } from '../paging/connection.ts';

@ObjectType({ description: 'Where a page ends.', simpleResolvers: true })
class PageInfo {
  @Field(() => Boolean, { description: 'Whether more rows follow this page.' })
  hasNextPage!: boolean;

  @Field(() => String, { nullable: true, description: 'Pass it as `after` to get the next page.' })
  endCursor!: string | null;
}

@ArgsType()
export class PageArgs {
  @Field(() => Int, { nullable: true, description: `The size of the page, at most ${MAX_PAGE_SIZE}.` })
  first: number | null = DEFAULT_PAGE_SIZE;

  @Field(() => String, { nullable: true, description: 'The `endCursor` of the page before.' })
  after?: string | null;

  @Field(() => Int, {
    nullable: true,
    description: 'Rows to skip, for numbered pages. Unlike `after`, it shifts when rows are added.',
  })
  offset?: number | null;
}

@ArgsType()
export class SearchArgs extends PageArgs {
  @Field(() => String, {
    nullable: true,
    description: 'Words that must all occur, whatever their case or accents.',
  })
  search?: string | null;
}

/** The GraphQL type that a `Connection` of these nodes is served as. */
export function connectionType(node: ClassType): ClassType {
  @ObjectType(`${node.name}Connection`, { description: `A page of \`${node.name}\` rows.` })
  class ConnectionType {
    @Field(() => [node], { description: 'The rows of this page.' })
    nodes!: unknown[];

    @Field(() => PageInfo, { description: 'Where this page ends.' })
    pageInfo!: PageInfo;

    @Field(() => Int, { description: 'The number of rows on all pages, counted only when selected.' })
    totalCount!: number;
  }
  return ConnectionType;
}
