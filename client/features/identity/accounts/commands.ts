import { KeyRound, Languages, Mail } from '@lucide/vue';
import type { Command, PaletteCommands } from '@/shared/commands.ts';
import { i18n, LANGUAGES, t } from '@/shared/i18n.ts';
import { reportUnsaved } from '@/shared/toasts.ts';
import { updateProfile } from './updateProfile.ts';

const commands: PaletteCommands = ({ visit }) => [
  ...Object.entries(LANGUAGES).map(([language, name]): Command => ({
    label: t('common.labelled', { label: t('accounts.language'), value: name }),
    group: 'settings',
    icon: Languages,
    enabled: () => language !== i18n.global.locale.value,
    run: () => updateProfile({ language }).catch(reportUnsaved),
  })),
  {
    label: t('accounts.changeEmail'),
    group: 'settings',
    icon: Mail,
    run: () => visit({ name: 'settings.profile' }, 'change email'),
  },
  {
    label: t('accounts.changePassword'),
    group: 'settings',
    icon: KeyRound,
    run: () => visit({ name: 'settings.security' }, 'change password'),
  },
];

export default commands;
