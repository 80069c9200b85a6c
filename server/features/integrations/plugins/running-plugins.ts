import type { GraphQLSchema } from 'graphql';
import { Context, type Runtime } from '#platform/context';
import type { Database } from '#platform/database/database';
import type { Extension } from '#platform/extension-point';
import type { Job } from '#platform/jobs/job';
import type { Logger } from '#platform/log';
import type { DirectRoute } from '#platform/rest/route';
import { Teardown } from '#platform/teardown';
import { knownEventTypes } from '#features/projects/projects';
import { contextFor, graphqlIn } from './caller.ts';
import { configOf } from './config.ts';
import type { Graphql, Host, Plugin } from './contract.ts';
import { type Failure, loadPlugins } from './folder.ts';
import { initialise, type Registrations } from './host.ts';
import { deliveryTo } from './listeners.ts';
import { databaseOn } from './plugin-database.ts';
import { PluginMigrations } from './plugin-migrations.ts';
import { routesOf } from './routes.ts';
import { extendedBy } from './schema.ts';
import { within } from './time-limit.ts';

// Each plugin has a pool of its own, so that a slow one keeps no connection from requests.
const CONNECTIONS = 4;

/** The plugins that started, and what they add to the server. */
export class RunningPlugins {
  readonly routes: DirectRoute[] = [];
  readonly jobs: Job[] = [];
  private readonly followUps: Extension[] = [];
  private readonly teardown = new Teardown();
  private isReady = false;

  private constructor(
    private readonly runtime: Runtime,
    private readonly db: Database,
    /** TaskFlow's schema, with the plugins' fields. */
    public schema: GraphQLSchema,
  ) {}

  /** Never throws for a plugin's sake: one that fails is logged and left out. Adds to the runtime's extensions. */
  static async start(runtime: Runtime, db: Database, schema: GraphQLSchema): Promise<RunningPlugins> {
    const running = new RunningPlugins(runtime, db, schema);
    const leaveOut = ({ plugin, error }: Failure): void =>
      runtime.log.error({ plugin, err: error }, 'plugin left out');
    const { plugins, failures } = await loadPlugins(runtime.settings);
    failures.forEach(leaveOut);
    const names = plugins.map(({ name }) => name);
    for (const plugin of plugins) {
      await running
        .add(plugin, configOf(runtime.settings, plugin.name, names))
        .catch((error: unknown) => leaveOut({ plugin: plugin.name, error }));
    }
    runtime.extensions = [...runtime.extensions, ...running.followUps];
    running.isReady = true;
    return running;
  }

  /** Shuts them down, last first. */
  stop(): Promise<void> {
    return this.teardown.run();
  }

  private async add(plugin: Plugin, config: Host['config']): Promise<void> {
    const log = this.runtime.log.child({ plugin: plugin.name });
    const seconds = this.runtime.settings.PLUGINS_TIMEOUT;
    const applied = await within(seconds, (signal) => new PluginMigrations(this.db, plugin).up(signal));
    for (const migration of applied) log.info({ migration }, 'migration applied');

    const pool = this.db.openPool(CONNECTIONS);
    const shutDown = async (): Promise<void> => {
      for (const step of [() => plugin.shutdown?.(), () => pool.end()]) {
        await within(seconds, step).catch((err: unknown) => log.error({ err }, 'plugin failed to shut down'));
      }
    };
    try {
      const services = { config, log, db: databaseOn(pool), actAs: (id: string) => this.actAs(id) };
      this.admit(plugin.name, await initialise(plugin, services, seconds), log);
    } catch (error) {
      await shutDown();
      throw error;
    }
    this.teardown.add(shutDown);
    log.info({ version: plugin.version }, 'plugin started');
  }

  private admit(name: string, { routes, schemaExtensions, subscriptions }: Registrations, log: Logger): void {
    // What can fail comes first, so that a plugin is in whole or not at all.
    const served = routesOf(name, routes, () => this.schema);
    this.schema = extendedBy(this.schema, schemaExtensions);
    this.routes.push(...served);
    const { job, followUp } = deliveryTo(name, subscriptions);
    this.jobs.push(job);
    this.followUps.push(followUp);

    // No failure, so that one plugin can serve an older TaskFlow too.
    const known = ['*', ...knownEventTypes(new Context(this.runtime))];
    const unknown = subscriptions.flatMap(({ types }) => types).filter((type) => !known.includes(type));
    if (unknown.length > 0) log.warn({ types: unknown }, 'the plugin listens for events that never occur');
  }

  private actAs(userId: string): Graphql {
    return async (query, variables) => {
      // A change made now would pass by the listeners of the plugins that are still to start.
      if (!this.isReady) throw new Error('host.actAs works once all plugins have started');
      return graphqlIn(await contextFor(this.runtime, userId), this.schema)(query, variables);
    };
  }
}
