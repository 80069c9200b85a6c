// Files for the import's readers, which need no database or server.
import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { AppError } from '#platform/errors';
import { readImport } from '../../server/features/data/imports/reading/read-import.ts';

export const fixture = (name) =>
  readFileSync(new URL(`../../server/features/data/imports/reading/fixtures/${name}`, import.meta.url));

/** Bytes as they are, text as UTF-8, and anything else as JSON. */
const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));

/** Today is a Monday. */
export const read = (content, options = {}) =>
  readImport(bytesOf(content), { today: '2026-12-21', ...options });

/** The tasks of all projects, with titles in place of the keys that link them. */
export const tasksOf = ({ projects }) =>
  projects.flatMap(({ tasks }) => {
    const titleOf = (key) => tasks.find((task) => task.key === key)?.title;
    return tasks.map((task) => ({
      ...task,
      parent: titleOf(task.parentKey),
      blockers: task.blockerKeys?.map(titleOf),
      completedAt: task.completedAt,
      dueDate: task.dueDate,
    }));
  });

export const readTasks = async (content, options = {}) => tasksOf(await read(content, options));

/** As in `TOO_LARGE file must be…`. Whatever is no refusal is thrown. */
export async function refusalOf(content, options = {}) {
  try {
    await read(content, options);
    return 'it was read';
  } catch (error) {
    if (!(error instanceof AppError)) throw error;
    return [error.code, ...Object.entries(error.fields ?? {}).flat()].join(' ');
  }
}

export const csvOf = (rows, separator = ',') =>
  rows.map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(separator)}\n`).join('');

export const zipOf = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, bytesOf(content)])), {
      mtime: '2026-01-01',
    }),
  );

export const textCell = (text, place = '') =>
  `<c ${place && `r="${place}"`} t="inlineStr"><is><t>${text}</t></is></c>`;

/** The parts of a workbook. Each sheet has its attributes, and the XML of each row's cells. Style 1 is a date. */
export const workbookOf = (sheets, { strings = '', properties = '' } = {}) => ({
  'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${sheets
    .map(([attributes], index) => `<sheet ${attributes} r:id="s${index}"/>`)
    .join('')}</sheets></workbook>`,
  'xl/_rels/workbook.xml.rels': `<Relationships>${sheets
    .map((_, index) => `<Relationship Id="s${index}" Target="worksheets/${index}.xml"/>`)
    .join('')}</Relationships>`,
  'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
  'xl/styles.xml':
    '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0 &quot;days&quot;"/></numFmts><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
  ...Object.fromEntries(
    sheets.map(([, ...rows], index) => [
      `xl/worksheets/${index}.xml`,
      `<worksheet><sheetData>${rows.map((cells) => `<row>${cells}</row>`).join('')}</sheetData></worksheet>`,
    ]),
  ),
});
