import './styles/main.css';
import { DefaultApolloClient } from '@vue/apollo-composable';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { apollo, cache } from '@/shared/api/apollo.ts';
import { EXTENSIONS } from '@/shared/feature.ts';
import { i18n, preferredLanguage, setLanguage, t } from '@/shared/i18n.ts';
import App from './App.vue';
import { features } from './features.ts';
import { createAppRouter } from './router.ts';

for (const feature of features) cache.policies.addTypePolicies(feature.typePolicies ?? {});

function start(): void {
  const app = createApp(App);
  app.config.globalProperties.$t = t;
  app
    .use(createPinia())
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
void setLanguage(preferredLanguage()).catch(console.error).then(start);
