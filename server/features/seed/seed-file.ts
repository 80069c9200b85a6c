import { readFile } from 'node:fs/promises';
import { snakeCase } from 'es-toolkit';
import type { Context } from '../../platform/context.ts';
import { AppError, messageOf, OperatorError } from '../../platform/errors.ts';
import { decodeText } from '../../platform/table/decode.ts';
import { readTable, type TableRow } from '../../platform/table/read-table.ts';

export type Cells = TableRow['cells'];

/** One CSV file of the seed. Its errors name the file and the line. */
export class SeedFile {
  private constructor(
    private readonly file: string,
    private readonly rows: TableRow[],
  ) {}

  static async read({ log }: Context, file: string, requiredColumns: string[]): Promise<SeedFile> {
    try {
      const { text, guessedEncoding } = decodeText(await readFile(file));
      if (guessedEncoding) log.warn(`The seed file ${file} is not UTF-8, and was read as ${guessedEncoding}`);
      return new SeedFile(file, readTable(text, requiredColumns));
    } catch (error) {
      throw new OperatorError(`The seed file ${file} cannot be read: ${messageOf(error)}`);
    }
  }

  column(name: string): (string | undefined)[] {
    return this.rows.map(({ cells }) => cells[name]);
  }

  async eachRow(add: (row: Cells) => Promise<void>): Promise<void> {
    for (const { line, cells } of this.rows) {
      await add(cells).catch((error: unknown) => {
        if (!(error instanceof AppError && error.fields)) throw error;
        const problems = Object.entries(error.fields).map(
          ([field, problem]) => `${snakeCase(field)}: ${problem}`,
        );
        throw new OperatorError(
          `The seed file ${this.file} is wrong on line ${line}: ${problems.join('; ')}`,
        );
      });
    }
  }
}
