import { ensure } from '#platform/errors';
import { DOCUMENT_PATH, EXPORT_VERSION, exportDocument, type ExportDocument } from '#features/data/exports';
import { unreadable } from '../../refusals.ts';
import type { Zip } from '../../zip.ts';
import type { Json } from '../json.ts';
import { ensureTaskCount } from '../reading.ts';
import type { Imported } from '../shape.ts';
import { importedFrom } from './document.ts';

export function readOwnJson(json: Json, zip: Zip | undefined): Imported {
  ensure(json.number('version') <= EXPORT_VERSION, () =>
    unreadable('was exported by a newer TaskFlow; upgrade this one first'),
  );
  ensureTaskCount(json.list('tasks').length);

  const { data, error } = exportDocument.safeParse(json.value);
  if (!data) {
    const [issue] = error.issues;
    throw unreadable(`is a TaskFlow export with a bad ${issue?.path.join('.')} (${issue?.message})`);
  }
  findAttachments(data, zip);
  return importedFrom(data);
}

/** Points each at its place in the zip, which has a folder around its files if it was unpacked and packed again. */
function findAttachments({ tasks }: ExportDocument, zip: Zip | undefined): void {
  const paths = [...(zip?.sizes.keys() ?? [])];
  const folder = paths
    .find((path) => path.replace(/^[^/]+\//, '') === DOCUMENT_PATH)
    ?.slice(0, -DOCUMENT_PATH.length);

  for (const attachment of tasks.flatMap(({ attachments = [] }) => attachments)) {
    ensure(zip !== undefined, () => unreadable('has attachments; import the whole zip that it came in'));
    attachment.path = `${folder ?? ''}${attachment.path}`;
    ensure(zip.sizes.get(attachment.path) === attachment.size, () =>
      unreadable(`is a zip in which ${attachment.path} is missing or has changed`),
    );
  }
}
