import type { PaletteCommands } from '@/shared/commands.ts';
import { accountActions } from './accountActions.ts';

const commands: PaletteCommands = () => accountActions().map((action) => ({ ...action, group: 'settings' }));

export default commands;
