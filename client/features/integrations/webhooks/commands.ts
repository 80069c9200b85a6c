import { Webhook } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';

const commands: PaletteCommands = ({ project, visit }) => [
  {
    label: t('webhooks.new'),
    group: 'project',
    icon: Webhook,
    enabled: () => Boolean(project?.permissions.administer),
    run: () => visit({ name: 'project.settings' }, 'new webhook'),
  },
];

export default commands;
