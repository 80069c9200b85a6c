import { readFile } from 'node:fs/promises';
import { snakeCase } from 'es-toolkit';
import type { Context } from '#platform/context';
import { AppError, messageOf, OperatorError } from '#platform/errors';
import { decodeText, readTable, type Table } from '#features/data/imports';

/** Text by the snake_case name of its column. Blank cells are absent. */
export type Cells = Partial<Record<string, string>>;

/** One CSV file of the seed. Its errors name the file and the line. */
export class SeedFile {
  private readonly rows: Cells[];

  private constructor(
    private readonly file: string,
    private readonly table: Table,
  ) {
    const names = table.headers.map((header) => snakeCase(header.normalize('NFKC')));
    this.rows = table.rows.map((row) =>
      Object.fromEntries(names.flatMap((name, index) => (row[index] ? [[name, row[index]]] : []))),
    );
  }

  static async read({ log }: Context, file: string, requiredColumns: string[]): Promise<SeedFile> {
    try {
      const { text, guessedEncoding } = decodeText(await readFile(file));
      if (guessedEncoding) log.warn(`The seed file ${file} is not UTF-8, and was read as ${guessedEncoding}`);
      return new SeedFile(file, readTable(text, requiredColumns));
    } catch (error) {
      const problem = error instanceof AppError ? error.fields?.file : undefined;
      throw new OperatorError(`The seed file ${file} ${problem ?? `cannot be read: ${messageOf(error)}`}`);
    }
  }

  column(name: string): (string | undefined)[] {
    return this.rows.map((cells) => cells[name]);
  }

  async eachRow(add: (row: Cells) => Promise<void>): Promise<void> {
    for (const [index, cells] of this.rows.entries()) {
      await add(cells).catch((error: unknown) => {
        if (!(error instanceof AppError && error.fields)) throw error;
        const problems = Object.entries(error.fields).map(
          ([field, problem]) => `${snakeCase(field)}: ${problem}`,
        );
        throw new OperatorError(
          `The seed file ${this.file} is wrong on line ${this.table.lineOf(index)}: ${problems.join('; ')}`,
        );
      });
    }
  }
}
