import { Download } from '@lucide/vue';
import type { PaletteCommands } from '@/shared/commands.ts';
import { t } from '@/shared/i18n.ts';
import { saveExport } from './saveExport.ts';

const commands: PaletteCommands = ({ project }) =>
  project
    ? (['json', 'csv'] as const).map((format) => ({
        label: t(`exports.${format}.save`),
        group: 'project',
        icon: Download,
        run: () => saveExport(project, format),
      }))
    : [];

export default commands;
