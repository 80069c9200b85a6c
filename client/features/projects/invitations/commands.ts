import { Link } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';

const commands: PaletteCommands = ({ project, visit }) => [
  {
    label: t('invitations.invite'),
    group: 'project',
    icon: Link,
    enabled: () => Boolean(project?.permissions.manageAccess),
    run: () => visit({ name: 'project.settings' }, 'invite'),
  },
];

export default commands;
