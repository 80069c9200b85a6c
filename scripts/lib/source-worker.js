// Starts the TypeScript module at the URL in `argv` as a worker thread, which on Node 20 does not inherit tsx.
import { fileURLToPath } from 'node:url';
import { register } from 'tsx/esm/api';

register({ tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)) });
await import(String(process.argv[2]));
