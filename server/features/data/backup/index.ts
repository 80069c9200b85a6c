import type { Feature } from '#platform/feature';

/** Commands only: a backup holds everyone's data, so no API offers one. */
export const backup: Feature = {};

export { BackupReader } from './backup-file.ts';
export { writeBackup } from './backup.ts';
export { writePrivateFile } from './private-file.ts';
export { restoreBackup } from './restore.ts';
export type { Summary } from './summary.ts';
