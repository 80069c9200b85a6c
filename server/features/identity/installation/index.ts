import type { Feature } from '#platform/feature';
import { Installation } from './installation.entity.ts';
import { InstallationResolver } from './installation.resolver.ts';
import { installationRoutes } from './installation.routes.ts';

export const installation: Feature = {
  entities: [Installation],
  resolvers: [InstallationResolver],
  routes: installationRoutes,
};

export { InstallationType } from './installation.resolver.ts';
export { restInstallation, toRestInstallation } from './installation.routes.ts';
export {
  awaitsFirstAccount,
  describeInstallation,
  type InstallationFacts,
  lockInstallation,
  setRegistration,
} from './installation.service.ts';
export { type Registration, RegistrationEnum, REGISTRATIONS } from './registration.ts';
