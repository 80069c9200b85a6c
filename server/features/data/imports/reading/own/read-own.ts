import { fallbackName } from '../finish/project.ts';
import type { Imported, ReadOptions } from '../shape.ts';
import type { Source } from '../source.ts';

/**
 * Reads an export of TaskFlow's, and gives nothing for any other file. Its text is taken exactly as it is, so it
 * passes none of the mending that other formats get. Its schema loads the ORM, which no other file should wait for.
 */
export async function readOwnExport(source: Source, options: ReadOptions): Promise<Imported | undefined> {
  const { format = 'taskflow', mapping = {} } = options;
  if (format !== 'taskflow') return undefined;

  if ('json' in source) {
    if (source.json.text('format') !== 'taskflow') return undefined;
    return (await import('./json.ts')).readOwnJson(source.json, source.zip);
  }
  const { text = '', guessedEncoding } = source;
  if (!text.startsWith('Number,Title,') || guessedEncoding || Object.keys(mapping).length > 0)
    return undefined;
  return (await import('./csv.ts')).readOwnCsv(text, fallbackName(options));
}
