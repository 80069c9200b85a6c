import {
  history,
  historyKeymap,
  indentLess,
  indentMore,
  insertNewline,
  standardKeymap,
} from '@codemirror/commands';
import { pasteURLAsLink } from '@codemirror/lang-markdown';
import { indentUnit } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { editLink, toggleBold, toggleItalic } from './formatting.ts';
import { markdown } from './language.ts';
import { continueBlock, deleteMarker } from './lists.ts';
import { livePreview } from './preview.ts';

/** Tab, Escape and Ctrl+Enter are left to the page. */
export const setup: Extension = [
  markdown,
  livePreview,
  history(),
  pasteURLAsLink,
  // Enough to nest an item under a numbered one.
  indentUnit.of('    '),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ spellcheck: 'true', autocorrect: 'on', autocapitalize: 'sentences' }),
  keymap.of([
    { key: 'Enter', run: continueBlock, shift: insertNewline },
    { key: 'Backspace', run: deleteMarker },
    { key: 'Mod-b', run: toggleBold },
    { key: 'Mod-i', run: toggleItalic },
    { key: 'Mod-k', run: editLink },
    { key: 'Mod-]', run: indentMore },
    { key: 'Mod-[', run: indentLess },
    ...historyKeymap,
    ...standardKeymap,
  ]),
];
