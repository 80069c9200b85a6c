import { LogOut, UserPlus } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { useSession } from '@/shared/session.ts';

const commands: PaletteCommands = ({ project, visit }) => [
  {
    label: t('members.add'),
    group: 'project',
    icon: UserPlus,
    enabled: () => Boolean(project?.permissions.manageAccess),
    run: () => visit({ name: 'project.settings' }, 'add member'),
  },
  {
    label: t('members.leave'),
    group: 'project',
    icon: LogOut,
    enabled: () => project !== undefined && project.owner.id !== useSession().userId,
    run: () => visit({ name: 'project.settings' }, 'leave project'),
  },
];

export default commands;
