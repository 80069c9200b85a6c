// The limits of the server that the app keeps to before it asks.

export const MAX_NAME_LENGTH = 500;
export const MAX_DESCRIPTION_LENGTH = 100_000;

export const MAX_PAGE_SIZE = 500;
/** Tasks in one bulk change. */
export const MAX_BULK = 500;

export const MAX_SNOOZE_DAYS = 366;

export const MEBIBYTE = 2 ** 20;
export const MAX_ATTACHMENT_MEBIBYTES = 25;
export const MAX_IMPORT_MEBIBYTES = 200;

/** Identifiers and ids in one look-up of the tasks that texts name. */
export const MAX_REFERENCES = 200;
