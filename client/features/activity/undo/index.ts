import type { Feature } from '@/shared/feature.ts';
import UndoCommands from './UndoCommands.vue';

export const undo: Feature = { extensions: { 'shell.overlay': UndoCommands } };
