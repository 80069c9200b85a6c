import { UserRoundCog } from '@lucide/vue';
import { cache } from '@/shared/api/cache.ts';
import type { PaletteCommands } from '@/shared/commands.ts';
import { MeDocument } from '@/shared/generated/graphql.ts';
import { t } from '@/shared/i18n.ts';

const commands: PaletteCommands = ({ visit }) => [
  {
    label: t('shell.goTo', { place: t('admin.title') }),
    group: 'navigation',
    icon: UserRoundCog,
    enabled: () => Boolean(cache.readQuery({ query: MeDocument })?.me.isAdministrator),
    run: () => visit({ name: 'admin' }),
  },
];

export default commands;
