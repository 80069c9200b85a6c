import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { DATE_ORDERS } from '#common/imports';
import { MAX_IMPORT_MEBIBYTES, MEBIBYTE } from '#common/limits';
import { AppError, ensure, messageOf, OperatorError } from '#platform/errors';
import { fileTooLarge, type Upload } from '#platform/rest/upload';
import { FORMATS, importFile, type ImportOptions, type ImportReport } from '#features/data/imports';
import { userWith, withContext } from './context.ts';

interface Flags extends Pick<ImportOptions, 'dryRun' | 'format' | 'name' | 'dateOrder'> {
  user: string;
  project?: string;
  map?: ImportOptions['mapping'];
}

export const importCommand = new Command('import')
  .description(
    "import another tracker's export, a spreadsheet or a TaskFlow export, also while the server runs",
  )
  .argument('<file>')
  .requiredOption('--user <email>', 'the account that imports, and owns the new project')
  .option('--project <id>', 'add to this project, and make no new one')
  .option('--name <name>', "the new project's name")
  .addOption(new Option('--format <format>', 'told from the content by default').choices(FORMATS))
  .addOption(
    new Option('--date-order <order>', 'whether 03/04/2027 has the day or the month first').choices(
      DATE_ORDERS,
    ),
  )
  .option(
    '--map <header=field>',
    "how to read a spreadsheet's column, as in Deadline=due; repeatable",
    addMapping,
  )
  .option('--dry-run', 'report, and store nothing')
  .action(async (path: string, { user: email, project: projectId, map: mapping, ...options }: Flags) => {
    try {
      const file = await fileAt(path);
      const report = await withContext(async (ctx) => {
        const { id, timeZone, deactivatedAt } = await userWith(ctx, email);
        if (deactivatedAt) throw new OperatorError(`${email} is deactivated`);
        return importFile(ctx.actingAs({ id, timeZone }), file, { ...options, projectId, mapping });
      });
      for (const line of linesOf(report, options.dryRun)) console.log(printable(line));
    } catch (error) {
      throw error instanceof AppError ? new OperatorError(printable(explain(error, path))) : error;
    }
  });

function addMapping(pair: string, earlier: object | undefined): object {
  const [, header, field] = /^(.+)=(\w+)$/s.exec(pair) ?? [];
  if (!header) throw new InvalidArgumentError('Write it as HEADER=FIELD.');
  return { ...earlier, [header]: field };
}

async function fileAt(path: string): Promise<Upload> {
  const unreadable = (error: unknown): never => {
    throw new OperatorError(`${path} cannot be read: ${messageOf(error)}`);
  };
  const { size } = await stat(path).catch(unreadable);
  ensure(size <= MAX_IMPORT_MEBIBYTES * MEBIBYTE, () => fileTooLarge(MAX_IMPORT_MEBIBYTES));

  async function* bytes(): AsyncGenerator<Buffer> {
    try {
      yield* createReadStream(path) as AsyncIterable<Buffer>;
    } catch (error) {
      unreadable(error);
    }
  }
  return { name: basename(path), bytes: bytes() };
}

function linesOf({ format, projects, counts, warnings }: ImportReport, isDryRun = false): string[] {
  const amounts = Object.entries(counts)
    .filter(([kind, count]) => kind !== 'projects' && (count > 0 || kind === 'tasks'))
    .map(([kind, count]) => `${count} ${count === 1 ? kind.slice(0, -1) : kind}`);
  return [
    `${isDryRun ? 'Would import' : 'Imported'} ${amounts.join(', ')} (${format}) into:`,
    ...projects.map(({ id, name }) => `  ${name} (${id ?? 'new'})`),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}

function explain({ code, fields = {}, message }: AppError, path: string): string {
  if (code === 'NOT_FOUND' || code === 'FORBIDDEN')
    return '--project is not a project that this account may add tasks to';
  const subjects: Partial<Record<string, string>> = {
    file: path,
    projectId: '--project',
    name: '--name',
    dateOrder: '--date-order',
    date_order: '--date-order',
  };
  const problems = Object.entries(fields).map(
    ([field, problem]) => `${subjects[field] ?? field.replace(/^mapping\.?/, '--map ').trim()} ${problem}`,
  );
  return problems.join('; ') || message;
}

/** A file's text must neither start a line of its own nor steer the terminal. */
const printable = (line: string): string => line.replace(/\p{Cc}/gu, ' ');
