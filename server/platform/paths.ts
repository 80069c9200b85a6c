import { extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const thisFile = fileURLToPath(import.meta.url);
const codeRoot = resolve(thisFile, '../../..');

/** `.ts` when running from source, `.js` from the build. */
export const codeExtension = extname(thisFile);
export const packageRoot = codeExtension === '.ts' ? codeRoot : resolve(codeRoot, '..');
export const migrationsDir = join(codeRoot, 'migrations');
export const clientDir = join(packageRoot, 'dist/client');
