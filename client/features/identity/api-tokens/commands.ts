import { KeyRound } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';

const commands: PaletteCommands = ({ visit }) => [
  {
    label: t('apiTokens.new'),
    group: 'settings',
    icon: KeyRound,
    run: () => visit({ name: 'settings.tokens' }, 'new token'),
  },
];

export default commands;
