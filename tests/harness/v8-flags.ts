// What spares Node work in a process that lives for seconds or minutes. None of it changes what a program does.

/** Servers make short-lived objects by the million, and most of what their start-up leaves is not garbage. */
const FEWER_COLLECTIONS = [
  '--min-semi-space-size=32',
  '--max-semi-space-size=64',
  '--initial-old-space-size=256',
];

/** For a process that ends before optimised code has earned back its compiling. */
export const FOR_SECONDS = [...FEWER_COLLECTIONS, '--no-opt'];

/** For one that gains from optimised code, but not enough from inlining, which makes compiling dear. */
export const FOR_MINUTES = [...FEWER_COLLECTIONS, '--no-turbo-inlining'];
