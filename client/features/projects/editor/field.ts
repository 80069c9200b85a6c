import type { Mentions } from '#common/markdown/index';

export interface FieldProps {
  label: string;
  placeholder?: string;
  invalid?: boolean;
  readonly?: boolean;
  /** Whose people an `@` offers. */
  projectId?: string;
  /** Where pasted files are attached. */
  taskId?: string;
  /** Those whom the saved text mentions. */
  mentions?: Mentions;
}
