// For vitest. Browser tests import client.ts, people.ts, postgres.ts and makers.ts, which need neither it nor the server.
export * from './accounts.ts';
export { JWT_SECRET, startApp } from './app.ts';
export * from './board.ts';
export { runTaskflow, serveTaskflow } from './cli.ts';
export { Client } from './client.ts';
export { HOUR } from './clock.ts';
export * from './files.ts';
export * from './graphql-schema.ts';
export { startMailServer } from './mail.ts';
export * from './makers.ts';
export * from './openapi.ts';
export { PASSWORD, type Person } from './people.ts';
export { pluginSource, withPlugins } from './plugins.ts';
export { query } from './postgres.ts';
export { startDatabaseProxy } from './proxy.ts';
export * from './scene.ts';
export { cleanUp, freshDatabase, freshFolder } from './scope.ts';
export { subscribe } from './subscribe.ts';
