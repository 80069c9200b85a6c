import { z } from 'zod';
import { MAX_PAGE_SIZE } from '#common/limits';
import type { Context } from '../context.ts';
import { allOf, joinSql, plannedEachTime, type Sql, sql, trusted } from '../database/sql.ts';
import { codeOf } from '../errors.ts';
import { loadChildren } from '../loaders.ts';
import { parse } from '../validation.ts';
import { badCursor, decodeCursor, encodeCursor } from './cursor.ts';

export const DEFAULT_PAGE_SIZE = 50;
const PAGE_SIZE_RULE = `must be between 0 and ${MAX_PAGE_SIZE}`;

const pageSchema = z.object({
  first: z
    .int(PAGE_SIZE_RULE)
    .min(0, PAGE_SIZE_RULE)
    .max(MAX_PAGE_SIZE, PAGE_SIZE_RULE)
    .nullish()
    .transform((size) => size ?? DEFAULT_PAGE_SIZE),
  after: z.string().nullish(),
  offset: z.int().min(0, 'cannot be negative').nullish(),
  maxBytes: z.int().min(0, 'cannot be negative').nullish(),
});
export type PageRequest = z.input<typeof pageSchema>;
export type SearchRequest = PageRequest & { search?: string | null };

/** The keys are never null, the last is unique, and all run one way, so that one index serves the order. */
export interface Order {
  name: string;
  keys: Sql[];
  descending?: boolean;
}

export interface Listing {
  select: Sql;
  from: Sql;
  where: Sql;
  order: Order;
  /** Selects the `total` more cheaply than by counting the rows. */
  count?: Sql;
  /** A page's statement must find every row before it can sort them, as in a search, so it also counts them. */
  isReadWhole?: boolean;
  /** `where` holds for a handful of rows or for most, depending on its values. */
  isSkewed?: boolean;
  /** About the size of a row, for a request with `maxBytes`. */
  bytes?: Sql;
}

export interface Page<Row> {
  nodes: Row[];
  hasNextPage: boolean;
  endCursor: string | null;
  /** For a first page, the size of the whole list, where reading the page has shown it. */
  total: number | undefined;
}

/** One page of a list, by keyset. Its rows and its count are each read only when asked for. */
export class Connection<Row> {
  private readonly request: z.output<typeof pageSchema>;
  private readonly afterCursor: Sql | undefined;
  private page: Promise<Page<Row>> | undefined;

  /** With `parentId`, the listing refers to `PARENT_ID`, and all parents' pages are read together. */
  constructor(
    private readonly ctx: Context,
    private readonly listing: Listing,
    request: PageRequest,
    private readonly parentId?: string,
  ) {
    this.request = parse(pageSchema, request);
    this.afterCursor = this.request.after ? rowsAfter(this.request.after, listing.order) : undefined;
  }

  get nodes(): Promise<Row[]> {
    return this.pageInfo.then((page) => page.nodes);
  }

  get pageInfo(): Promise<Page<Row>> {
    return (this.page ??= this.readPage());
  }

  get totalCount(): Promise<number> {
    if (!this.page || this.listing.count || this.afterCursor || this.request.offset) return this.count();
    return this.page.then(({ total }) => total ?? this.count());
  }

  private count(): Promise<number> {
    const { from, where, count = sql`select count(*) as total from ${from} where ${where}` } = this.listing;
    return this.run<{ total: number }>(count).then(([row]) => row?.total ?? 0);
  }

  private async readPage(): Promise<Page<Row>> {
    const { select, from, where, order, isReadWhole, bytes = sql`0` } = this.listing;
    const { first, offset, maxBytes } = this.request;
    const direction = trusted(order.descending ? 'desc' : 'asc');
    const sorting = order.keys.map((key) => sql`${key} ${direction}`);
    const page = sql`
      select ${select}, json_build_array(${order.name}::text, ${joinSql(order.keys, ', ')})::text as cursor
        ${isReadWhole ? sql`, count(*) over () as total` : sql``} ${maxBytes == null ? sql`` : sql`, ${bytes} as bytes`}
      from ${from} where ${allOf(where, this.afterCursor)}
      order by ${joinSql(sorting, ', ')} ${limitFor(first)} ${offset ? sql`offset ${offset}` : sql``}`;
    const rows = await this.run<Row & { cursor: string; total?: number; rowsFound?: number }>(
      maxBytes == null ? page : within(maxBytes, page),
    ).catch((error: unknown) => {
      // Class 22 is a value that does not fit its type, and only the cursor's come in unchecked.
      throw this.afterCursor && codeOf(error)?.startsWith('22') ? badCursor() : error;
    });
    const nodes = rows.slice(0, first);
    const last = nodes.at(-1);
    const hasNextPage = (rows[0]?.rowsFound ?? rows.length) > nodes.length;
    return {
      nodes,
      hasNextPage,
      endCursor: last ? encodeCursor(last.cursor) : null,
      total: hasNextPage ? rows[0]?.total : nodes.length,
    };
  }

  private run<T>(statement: Sql): Promise<T[]> {
    if (this.parentId) return loadChildren(this.ctx, this.parentId, statement);
    return this.ctx.db.rows(this.listing.isSkewed ? plannedEachTime(statement) : statement);
  }
}

const USUAL_SIZES = [1, 10, 20, 50, 100, 200];

/** One row more than the page, or than the next usual size. As a parameter it would have PostgreSQL plan each run anew. */
const limitFor = (first: number): Sql =>
  trusted(`limit ${(USUAL_SIZES.find((size) => size >= first) ?? MAX_PAGE_SIZE) + 1}`);

/** The first rows that fit, and at least one. PostgreSQL reads a long text only for the rows that it sends. */
const within = (maxBytes: number, page: Sql): Sql => sql`
  select * from (
    select page.*, count(*) over () as "rowsFound", row_number() over () as "rowNumber",
      sum(page.bytes) over (rows unbounded preceding)::bigint as "bytesSoFar"
    from (${page}) as page
  ) as sized where "rowNumber" = 1 or "bytesSoFar" <= ${maxBytes}`;

function rowsAfter(cursor: string, { name, keys, descending }: Order): Sql {
  const values = decodeCursor(cursor, name, keys.length).map((value) => sql`${value}`);
  return sql`(${joinSql(keys, ', ')}) ${trusted(descending ? '<' : '>')} (${joinSql(values, ', ')})`;
}
