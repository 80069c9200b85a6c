/** A piece of SQL whose values travel as parameters, never as text. */
export class Sql {
  constructor(
    private readonly texts: readonly string[],
    private readonly values: readonly unknown[],
    readonly isPrepared = true,
  ) {}

  toQuery(): { text: string; values: unknown[] } {
    const values: unknown[] = [];
    return { text: this.render(values), values };
  }

  private render(parameters: unknown[]): string {
    return this.texts.reduce((rendered, text, index) => {
      const value = this.values[index - 1];
      return (
        rendered + (value instanceof Sql ? value.render(parameters) : `$${parameters.push(value)}`) + text
      );
    });
  }
}

/** Interpolated `Sql` is spliced in; anything else becomes a parameter. */
export const sql = (texts: TemplateStringsArray, ...values: unknown[]): Sql => new Sql(texts, values);

/** For text that the source code itself supplies, such as a column name. Never for input. */
export const trusted = (text: string): Sql => new Sql([text], []);

/** For a whole statement whose best plan depends on its values. A prepared one soon gets one plan for them all. */
export const plannedEachTime = (statement: Sql): Sql => new Sql(['', ''], [statement], false);

export function joinSql(pieces: readonly Sql[], separator: string): Sql {
  return new Sql([...pieces.map((_, index) => (index === 0 ? '' : separator)), ''], pieces);
}

/** Requires every condition that is given, so that an optional filter reads `value && sql`…``. */
export function allOf(...conditions: (Sql | false | '' | null | undefined)[]): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql).map((each) => sql`(${each})`);
  return given.length > 0 ? joinSql(given, ' and ') : sql`true`;
}

/** Lifts `DATABASE_TIMEOUT` for the rest of a transaction whose work grows with the data. */
export const NO_TIME_LIMIT = sql`set local statement_timeout = 0`;
