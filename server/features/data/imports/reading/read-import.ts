import { type AppError, ensure } from '#platform/errors';
import { oversized, unreadable } from '../refusals.ts';
import type { Grid } from '../table/grid.ts';
import { findHeader, tableUnder } from '../table/read-table.ts';
import type { Zip } from '../zip.ts';
import type { ProjectDraft } from './draft.ts';
import { finishProject } from './finish/project.ts';
import { asana } from './formats/asana.ts';
import { github } from './formats/github.ts';
import { jira } from './formats/jira.ts';
import { linear } from './formats/linear.ts';
import type { JsonReader, TableReader } from './formats/reader.ts';
import { readSheet } from './formats/sheet.ts';
import { fieldCount } from './formats/sheet-headers.ts';
import { ticktick } from './formats/ticktick.ts';
import { todoist } from './formats/todoist.ts';
import { trello } from './formats/trello.ts';
import { vikunja } from './formats/vikunja.ts';
import type { Json } from './json.ts';
import { convertHtml } from './markup/html.ts';
import { readOwnExport } from './own/read-own.ts';
import { Reading } from './reading.ts';
import { ensureComplete } from './rows.ts';
import {
  type Format,
  type Imported,
  MAX_IMPORT_TASKS,
  type ReadImport,
  type ReadOptions,
  type Sheet,
} from './shape.ts';
import { openSource, type Source } from './source.ts';

const JSON_READERS = new Map<Format, JsonReader>([
  ['trello', trello],
  ['vikunja', vikunja],
  ['github', github],
]);
const TABLE_READERS = new Map<Format, TableReader>([
  ['todoist', todoist],
  ['ticktick', ticktick],
  ['jira', jira],
  ['asana', asana],
  ['linear', linear],
]);
/** Their texts are Markdown, in which HTML is left as it stands. */
const MARKDOWN_SOURCES: Format[] = ['github', 'linear', 'trello'];
const MAX_PROJECTS = 1000;

interface Drafts {
  format: Format;
  projects: ProjectDraft[];
  sheet?: Sheet;
}

export const readImport: ReadImport = async (file, options) => {
  const source = await openSource(file);
  return (await readOwnExport(source, options)) ?? readSource(source, options);
};

async function readSource(source: Source, options: ReadOptions): Promise<Imported> {
  const reading = new Reading(options);
  const { warnings } = reading;
  if (source.guessedEncoding) {
    warnings.add(
      `The file is not UTF-8, and was read as ${source.guessedEncoding}: check its accented letters`,
    );
  }
  const { format, projects, sheet } =
    'json' in source ? readJson(source.json, source.zip, reading) : readGrids(source.grids, reading);

  ensure(projects.length <= MAX_PROJECTS, () =>
    oversized(`must have at most ${MAX_PROJECTS.toLocaleString('en')} projects`),
  );
  if (projects.every(({ tasks }) => tasks.length === 0)) warnings.add('The file holds no tasks');
  if (projects.length === 0) projects.push({ tasks: [] });
  if (!MARKDOWN_SOURCES.includes(format)) await convertHtml(projects, warnings);
  const finished = projects.map((project) => finishProject(project, reading));
  return { format, projects: finished, warnings: warnings.list(), ...(sheet && { sheet }) };
}

const notIn = (format: Format): AppError => unreadable(`is not in the format ${format}`);

function readJson(json: Json, zip: Zip | undefined, reading: Reading): Drafts {
  const asked = reading.options.format;
  // With the format given, a list of bare titles will do for GitHub: `gh` writes only the fields asked for.
  const isBare =
    asked === 'github' && Array.isArray(json.value) && json.list().every((item) => item.has('title'));
  for (const [format, reader] of JSON_READERS) {
    if ((asked ?? format) === format && (isBare || reader.recognises(json))) {
      return { format, projects: reader.read(json, reading, zip?.sizes) };
    }
  }
  throw asked
    ? notIn(asked)
    : unreadable(
        'is JSON in no known format: not a Trello board, GitHub issues, or a Vikunja or TaskFlow export',
      );
}

function readGrids(grids: Grid[], reading: Reading): Drafts {
  const { format: asked, mapping = {} } = reading.options;
  // A mapping is for a spreadsheet, whatever its columns look like.
  const wanted = asked ?? (Object.keys(mapping).length > 0 ? 'csv' : undefined);
  const exportOf = (cells: string[]): [Format, TableReader] | undefined =>
    [...TABLE_READERS].find(([format, reader]) =>
      wanted ? format === wanted && reader.canRead(cells) : reader.recognises(cells),
    );

  const header = findHeader(grids, (cells) => fieldCount(cells) + (exportOf(cells) ? 100 : 0));
  ensure(header !== undefined, () => unreadable('is empty'));
  for (const { name, top } of grids) {
    if (name && name !== header.grid.name && top.length > 0)
      reading.warnings.add('Only one sheet is read, so these were left out', name);
  }

  const [format, reader] = exportOf(header.cells) ?? ['csv'];
  ensure(format === (wanted ?? format), () => notIn(wanted ?? format));
  const table = tableUnder(header, reader?.maxRows ?? MAX_IMPORT_TASKS);
  if (reader) {
    ensureComplete(table);
    return { format, projects: reader.read(table, reading) };
  }
  const { project, sheet } = readSheet(table, reading);
  return { format, projects: [project], sheet };
}
