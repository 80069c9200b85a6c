import { parse as parsePath } from 'node:path';
import { sum, sumBy } from 'es-toolkit';
import type { z } from 'zod';
import { MEBIBYTE } from '#common/limits';
import { todayOf } from '#platform/calendar';
import type { Context } from '#platform/context';
import { ensure } from '#platform/errors';
import { type Upload } from '#platform/rest/upload';
import { semaphore } from '#platform/semaphore';
import { Spool } from '#platform/spool';
import { parse } from '#platform/validation';
import { importInput, type ImportOptions } from './import.inputs.ts';
import { type ImportReport, reportOf } from './import.report.ts';
import { readInThread } from './read-in-thread.ts';
import { readImport } from './reading/read-import.ts';
import type { Imported } from './reading/shape.ts';
import { oversized } from './refusals.ts';
import { planImport } from './writing/plan.ts';
import { loadTarget } from './writing/target.ts';
import { writeImport } from './writing/write-import.ts';
import { isZip, MAX_UNPACKED_MEBIBYTES, openZip } from './zip.ts';

/** Up to here, reading takes less time than starting a thread does. */
const INLINE_BYTES = 64 * 1024;

// Each import holds its file in memory, and a connection of the pool. Small ones never wait for large ones.
const [smallImports, largeImports] = [semaphore(2), semaphore(2)];

/** Stores all of a file or none of it. The rights are checked before the file is read, and again as it is stored. */
export async function importFile(
  ctx: Context,
  upload: Upload,
  input: z.input<typeof importInput>,
): Promise<ImportReport> {
  const options = parse(importInput, input);
  if (options.projectId) await loadTarget(ctx, options.projectId);

  const file = await Spool.of(upload.bytes);
  try {
    const isSmall = await isQuickToRead(file);
    return await (isSmall ? smallImports : largeImports)(async () => {
      const imported = await (isSmall ? readImport : readInThread)(await file.read(), {
        format: options.format,
        dateOrder: options.dateOrder,
        mapping: options.mapping,
        name: options.name ?? (upload.name && parsePath(upload.name).name),
        today: todayOf(ctx),
        timeZone: ctx.actor.timeZone,
      });
      return store(ctx.renewed(), imported, file, options);
    });
  } finally {
    await file.close();
  }
}

async function isQuickToRead(file: Spool): Promise<boolean> {
  if (file.size > INLINE_BYTES) return false;
  const bytes = await file.read();
  // A small zip may unpack to any size.
  return !isZip(bytes) || sum([...(await openZip(bytes)).sizes.values()]) <= INLINE_BYTES;
}

async function store(
  ctx: Context,
  imported: Imported,
  file: Spool,
  options: ImportOptions,
): Promise<ImportReport> {
  const { name, projectId, dryRun = false } = options;
  const [first, ...others] = imported.projects;

  if (name && first && others.length === 0) first.name = name;

  ensureAttachmentsFit(imported);

  const plans = await (dryRun
    ? planImport(ctx, imported, projectId)
    : writeImport(ctx, imported, projectId, file));
  return reportOf(imported, plans, dryRun);
}

/** Many tasks may name one file of a zip, and each gets a copy of its own. */
function ensureAttachmentsFit({ projects }: Imported): void {
  const attachments = projects.flatMap(({ tasks }) => tasks.flatMap((task) => task.attachments ?? []));
  ensure(sumBy(attachments, ({ size }) => size) <= MAX_UNPACKED_MEBIBYTES * MEBIBYTE, () =>
    oversized(`must be at most ${MAX_UNPACKED_MEBIBYTES} MiB when unpacked`),
  );
}
