// What the server, the build, the app and its service worker agree on about the app's page.

import { escape } from 'es-toolkit';

/** Whether the app's page answers this address. It is given without the sub-path, and may have a query. */
export const isAppPath = (url: string): boolean =>
  !/^\/(api|assets|graphql|healthz|metrics|static)(\/|\?|$)|^[^?]*\.\w+(\?|$)/.test(url);

/** The start of the page's <base>, for a sub-path such as `/tasks` or none. */
export const baseTagOf = (basePath: string): string => `<base href="${escape(basePath)}/"`;

export const WORKER_FILE = 'service-worker.js';
export const MANIFEST_FILE = 'manifest.webmanifest';
/** Holds the `Build` as JSON. */
export const BUILD_FILE = 'static/build.json';
/** The name of the <meta> that holds the id of a page's build. */
export const BUILD_META = 'taskflow-build';

export interface Build {
  /** Changes whenever the page or one of its files does. */
  id: string;
  /** All that the app needs offline, relative to the page's <base>. */
  files: string[];
}

/** A tab tells the worker which build it runs. The worker answers, with its own, only if a reload would be an upgrade. */
export interface BuildMessage {
  buildId: string;
}
