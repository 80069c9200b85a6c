import { groupBy } from 'es-toolkit';
import type { Command, CommandGroup } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';

/** From what is nearest at hand. */
const PLACES: Record<CommandGroup, number> = {
  task: 0,
  page: 1,
  create: 2,
  navigation: 3,
  project: 4,
  settings: 5,
  general: 6,
};

interface Group {
  name: CommandGroup;
  heading: string;
  commands: Command[];
}

/** The groups that have any of these commands, in order. */
export function groupsOf(commands: Command[]): Group[] {
  return Object.entries(groupBy(commands, ({ group = 'page' }) => group))
    .map(([name, grouped]) => ({
      name: name as CommandGroup,
      heading: t(`keyboard.groups.${name}`),
      commands: grouped,
    }))
    .sort((a, b) => PLACES[a.name] - PLACES[b.name]);
}
