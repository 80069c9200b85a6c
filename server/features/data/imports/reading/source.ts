import { MAX_IMPORT_MEBIBYTES } from '#common/limits';
import { ensure } from '#platform/errors';
import { oversized, unreadable } from '../refusals.ts';
import { csvGrids } from '../table/csv.ts';
import { decodeText, withoutFence } from '../table/decode.ts';
import type { Grid } from '../table/grid.ts';
import { isZip, openZip, type Zip } from '../zip.ts';
import { type Json, looksLikeJson, parseJson } from './json.ts';

/** A file that is unpacked, decoded and parsed, but whose format is not known yet. */
export type Source = { guessedEncoding?: string } & (
  { json: Json; zip?: Zip } | { grids: Grid[]; text?: string }
);

/** Files that people try, by how they start, and what to do with each. */
const OTHER_KINDS: [start: RegExp, problem: string][] = [
  [/^\xd0\xcf.\xe0/, 'is an old Excel workbook, or one with a password; save it as xlsx or CSV'],
  [/^%PDF/, 'is a PDF, which is no format that can be imported'],
  [
    /^(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|rss)/i,
    'is XML or a web page, which is no format that can be imported',
  ],
];

export async function openSource(file: Uint8Array): Promise<Source> {
  ensure(file.length <= MAX_IMPORT_MEBIBYTES * 2 ** 20, () =>
    oversized(`must be at most ${MAX_IMPORT_MEBIBYTES} MiB`),
  );
  if (isZip(file)) return openArchive(await openZip(file));

  const start = String.fromCharCode(...file.subarray(0, 1000));
  for (const [pattern, problem] of OTHER_KINDS) ensure(!pattern.test(start), () => unreadable(problem));
  ensure(!isBinary(file.subarray(0, 1000)), () =>
    unreadable('is in no known format: it is neither text nor a zip'),
  );

  const { text, guessedEncoding } = decodeText(file);
  ensure(/\S/.test(text), () => unreadable('is empty'));
  const content = withoutFence(text);
  return {
    guessedEncoding,
    ...(looksLikeJson(content) ? { json: parseJson(content) } : { grids: csvGrids(content), text }),
  };
}

/** Text has next to no control characters, unless it is UTF-16, which has a mark or a NUL at its start. */
function isBinary(start: Uint8Array): boolean {
  const [first, second] = start;
  if (first === 0xfe || second === 0xfe || (first === 0) !== (second === 0)) return false;
  const controls = start.filter((byte) => byte < 9 || (byte > 13 && byte < 27)).length;
  return controls > 2 + start.length / 50;
}

async function openArchive(zip: Zip): Promise<Source> {
  if (zip.sizes.has('xl/workbook.xml')) {
    const { xlsxGrids } = await import('../table/xlsx.ts');
    return { grids: await xlsxGrids(zip) };
  }
  ensure(!zip.sizes.has('content.xml'), () => unreadable('is an OpenDocument file; save it as xlsx or CSV'));
  // A zip that was unpacked and packed again has a folder around its files.
  const data = [...zip.sizes.keys()].find((path) => /^(?:[^/]+\/)?(?:data|taskflow)\.json$/.test(path));
  ensure(data !== undefined, () =>
    unreadable('is a zip in no known format; unpack it, and import the files in it one by one'),
  );
  const { text, guessedEncoding } = decodeText(await zip.read(data));
  return { json: parseJson(text), zip, guessedEncoding };
}
