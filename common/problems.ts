/** What the server says of a field in a clash. The app tells a clash from other refusals by it. */
export const CHANGED_BY_OTHERS = 'was changed by someone else';
