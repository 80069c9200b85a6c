import { AppError } from '#platform/errors';
import type { Logger } from '#platform/log';
import type { Host, Plugin, Route, SchemaExtension } from './contract.ts';
import { checkRoute, checkSchemaExtension, checkSubscription } from './definitions.ts';
import type { Subscription } from './listeners.ts';
import { within } from './time-limit.ts';

export interface Registrations {
  subscriptions: Subscription[];
  routes: Route[];
  schemaExtensions: SchemaExtension[];
}

type Services = Pick<Host, 'config' | 'db' | 'actAs'> & { log: Logger };

/** Runs `init` and returns what it registered. None of it is in effect yet, so a failure leaves nothing behind. */
export async function initialise(
  plugin: Plugin,
  services: Services,
  seconds: number,
): Promise<Registrations> {
  const registered: Registrations = { subscriptions: [], routes: [], schemaExtensions: [] };
  let isOpen = true;
  // A late call is not thrown at: from a timer, that would end the process.
  const duringInit =
    <Args extends unknown[]>(method: string, register: (...args: Args) => void) =>
    (...args: Args): void =>
      isOpen ? register(...args) : services.log.error(`host.${method} was called after init, and is ignored`);

  const host: Host = {
    ...services,
    error: (code, message, fields) => new AppError(code, message, { fields }),
    on: duringInit('on', (typeOrTypes, listener) => {
      const types = [typeOrTypes].flat();
      checkSubscription(types, listener);
      registered.subscriptions.push({ types, listener });
    }),
    route: duringInit('route', (route) => {
      checkRoute(route);
      registered.routes.push(route);
    }),
    extendSchema: duringInit('extendSchema', (extension) => {
      checkSchemaExtension(extension);
      registered.schemaExtensions.push(extension);
    }),
  };
  try {
    await within(seconds, () => plugin.init(host));
    return registered;
  } finally {
    isOpen = false;
  }
}
