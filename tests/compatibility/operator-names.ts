import { settingsSchema } from '#platform/config/settings';
import { program } from '../../server/cli/program.ts';

const commandsIn = (command, path = command.name()) => [
  path,
  ...command.options.map(({ long }) => `${path} ${long}`),
  ...command.commands.flatMap((child) => commandsIn(child, `${path} ${child.name()}`)),
];

/** Every command, flag and setting that a script may rely on. */
export const operatorNames = [
  ...commandsIn(program),
  ...Object.keys(settingsSchema.in.shape).filter((name) => name !== 'PLUGIN_SECTIONS'),
];
