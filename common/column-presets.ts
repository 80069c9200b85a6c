// The sets of columns that a new project can start from. The app shows them before the server makes them.

export const COLUMN_PRESETS = ['simple', 'backlog', 'review'] as const;
export type ColumnPreset = (typeof COLUMN_PRESETS)[number];

interface PresetColumn {
  name: { en: string; de: string };
  status: 'todo' | 'in_progress' | 'done';
  cancelled?: boolean;
}

const backlog: PresetColumn = { name: { en: 'Backlog', de: 'Backlog' }, status: 'todo' };
const todo: PresetColumn = { name: { en: 'To do', de: 'Offen' }, status: 'todo' };
const inProgress: PresetColumn = { name: { en: 'In progress', de: 'In Arbeit' }, status: 'in_progress' };
const inReview: PresetColumn = { name: { en: 'In review', de: 'In Prüfung' }, status: 'in_progress' };
const done: PresetColumn = { name: { en: 'Done', de: 'Erledigt' }, status: 'done' };
const cancelled: PresetColumn = {
  name: { en: 'Cancelled', de: 'Abgebrochen' },
  status: 'done',
  cancelled: true,
};

export const PRESET_COLUMNS: Record<ColumnPreset, PresetColumn[]> = {
  simple: [todo, inProgress, done],
  backlog: [backlog, todo, inProgress, done, cancelled],
  review: [todo, inProgress, inReview, done],
};
