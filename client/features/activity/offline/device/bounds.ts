// What one account may keep on a device. docs/users/offline.md states these.

export const MAX_PROJECTS = 20;
export const MAX_TASKS = 3000;
/** Of the copy as JSON. */
export const MAX_CHARACTERS = 8_000_000;

/** Fetched ahead for each project, newest first. */
export const MAX_OPEN_TASKS = 500;
export const MAX_DONE_TASKS = 100;
/** Fetched ahead from all projects, soonest due first. */
export const MAX_OWN_TASKS = 200;

/** How long fetching and saving wait for the page to be idle. */
export const IDLE_WAIT_MS = 500;
