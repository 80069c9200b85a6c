import { onScopeDispose, reactive, watch } from 'vue';
import type { DATE_ORDERS, MappingChoice, ImportReply, SheetReply } from '#common/imports';
import { MAX_IMPORT_MEBIBYTES, MEBIBYTE } from '#common/limits';
import { refetchProjects } from '@/features/projects/projects/index.ts';
import { explain, type Failure, ApiError, summaryOf } from '@/shared/api/failure.ts';
import { upload } from '@/shared/api/files.ts';
import { refetchEverything } from '@/shared/api/staleness.ts';
import { t } from '@/shared/i18n.ts';
import { useToasts } from '@/shared/toasts.ts';

export interface Import {
  /** Empty keeps the one that the preview shows. */
  name: string;
  dateOrder: (typeof DATE_ORDERS)[number] | undefined;
  /** The headers that the person has remapped. */
  mapping: Record<string, MappingChoice>;
  needsDateOrder: boolean;
  /** For a table whose headers mean nothing to the server, so that the person can say what they hold. */
  asSpreadsheet: boolean;
  /** Of the last preview that had one, so that a mapping which is refused can be mended. */
  sheet: SheetReply | undefined;
  preview: ImportReply | undefined;
  result: ImportReply | undefined;
  failure: Failure | undefined;
  busy: 'previewing' | 'importing' | undefined;
  /** The share of the file that has been sent. */
  sent: number;
  refresh: () => Promise<void>;
  confirm: () => Promise<void>;
}

/** One file's way from preview to report. The server keeps nothing in between, so each step sends the file. */
export function useImport(file: File, projectId: string | undefined): Import {
  const toasts = useToasts();
  const state: Import = reactive({
    name: '',
    dateOrder: undefined,
    mapping: {},
    needsDateOrder: false,
    asSpreadsheet: false,
    sheet: undefined,
    preview: undefined,
    result: undefined,
    failure: undefined,
    busy: undefined,
    sent: 0,
    refresh,
    confirm,
  });
  const left = new AbortController();
  onScopeDispose(() => left.abort());

  const choices = (): Record<string, string | undefined> => ({
    project_id: projectId,
    format: state.asSpreadsheet ? 'csv' : undefined,
    date_order: state.dateOrder,
    mapping: Object.keys(state.mapping).length === 0 ? undefined : JSON.stringify(state.mapping),
  });
  const choicesAsText = (): string => JSON.stringify(choices());

  async function send(query: Record<string, string | undefined>, signal?: AbortSignal): Promise<ImportReply> {
    if (file.size > MAX_IMPORT_MEBIBYTES * MEBIBYTE)
      throw new ApiError('TOO_LARGE', { file: `must be at most ${MAX_IMPORT_MEBIBYTES} MiB` });
    [state.failure, state.sent] = [undefined, 0];
    const transfer = {
      query: { ...choices(), ...query },
      signal,
      onProgress: (share: number) => (state.sent = share),
    };
    return (await upload('api/imports', file, transfer)).reply as ImportReply;
  }

  /** One preview at a time: choices made meanwhile lead to a single further one. */
  async function refresh(): Promise<void> {
    if (state.busy || left.signal.aborted) return;
    const asked = choicesAsText();
    state.busy = 'previewing';
    try {
      state.preview = await send({ dry_run: 'true' }, left.signal);
      state.sheet = state.preview.sheet;
    } catch (error) {
      if (error === left.signal.reason) return;
      [state.preview, state.failure] = [undefined, explain(error)];
      state.needsDateOrder ||= 'date_order' in state.failure.fields;
    }
    state.busy = undefined;
    if (asked !== choicesAsText()) await refresh();
  }

  /** Goes on when the person leaves the page, and then tells them how it ended. */
  async function confirm(): Promise<void> {
    if (state.busy || !state.preview) return;
    state.busy = 'importing';
    try {
      state.result = await send({ name: state.name.trim() || undefined });
      if (left.signal.aborted) toasts.show({ text: t('imports.finished', { name: file.name }) });
      if (projectId) refetchEverything();
      else void refetchProjects();
    } catch (error) {
      state.failure = explain(error);
      if (left.signal.aborted)
        toasts.show({ text: t('imports.failed', { reason: summaryOf(error) }), isError: true });
    }
    state.busy = undefined;
  }

  watch(choicesAsText, refresh, { immediate: true });
  return state;
}
