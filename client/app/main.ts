import './styles/main.css';
import { DefaultApolloClient } from '@vue/apollo-composable';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { apollo } from '@/shared/api/apollo.ts';
import { cache } from '@/shared/api/cache.ts';
import { commandLoaders } from '@/shared/commands.ts';
import { resumeAccount } from '@/shared/device/account.ts';
import { EXTENSIONS } from '@/shared/feature.ts';
import { i18n, preferredLanguage, setLanguage, t } from '@/shared/i18n.ts';
import { kindLoaders } from '@/shared/outbox/kinds.ts';
import { runOutbox } from '@/shared/outbox/run.ts';
import { useSession } from '@/shared/session.ts';
import App from './App.vue';
import { features } from './features.ts';
import { createAppRouter } from './router.ts';

for (const feature of features) cache.policies.addTypePolicies(feature.typePolicies ?? {});
kindLoaders.push(...features.flatMap((feature) => feature.changeKinds ?? []));
commandLoaders.push(...features.flatMap((feature) => feature.commands ?? []));
runOutbox();

const app = createApp(App).use(createPinia());

function start(): void {
  app.config.globalProperties.$t = t;
  app
    .use(i18n)
    .use(createAppRouter(features))
    .provide(DefaultApolloClient, apollo)
    .provide(EXTENSIONS, [
      ...features.flatMap((feature) => feature.extensions ?? []),
      ...features.flatMap((feature) => feature.lastExtensions ?? []),
    ])
    .mount('#app');
}

// Should its texts not arrive, the app opens in English.
// With a top-level `await`, the bundler would cut the first view into a hundred files.
void Promise.all([
  setLanguage(preferredLanguage()).catch(console.error),
  resumeAccount(useSession().userId),
]).then(start);
