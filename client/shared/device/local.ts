import { attempt } from 'es-toolkit';

/** Null where the browser forbids storage. Even to name `localStorage` throws there. */
export const local = attempt(() => localStorage)[1];
