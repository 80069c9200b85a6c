// The library's own commands renumber and trim lines that were not edited, and end a list without the empty line that
// keeps the next paragraph out of its last item.
import { insertNewline, insertNewlineKeepIndent } from '@codemirror/commands';
import type { EditorState, Line, StateCommand, TransactionSpec } from '@codemirror/state';
import { range } from 'es-toolkit';
import { CODE_BLOCKS, enclosing } from './language.ts';

/** What stands before a line's words. */
interface Prefix {
  quotes: string;
  indent: string;
  /** With the spaces after it, as is the box. */
  marker: string;
  box: string;
  /** Where the words start in the text. */
  end: number;
}

const PREFIX = /^((?: {0,3}> ?){0,30})([ \t]*)(?:((?:[-*+]|\d{1,9}[.)])[ \t]+)(\[[ xX]\][ \t]+)?)?/;

export function prefixOf({ text, from }: Line): Prefix {
  const [whole = '', quotes = '', indent = '', marker = '', box = ''] = PREFIX.exec(text) ?? [];
  return { quotes, indent, marker, box, end: from + whole.length };
}

export function selectedLines({ doc, selection: { main } }: EditorState): Line[] {
  const last = doc.lineAt(main.empty ? main.to : main.to - 1);
  return range(doc.lineAt(main.from).number, last.number + 1).map((number) => doc.line(number));
}

const isVerbatim = (state: EditorState, { to }: Line): boolean =>
  enclosing(state, to, [...CODE_BLOCKS, 'HorizontalRule'], -1) !== undefined;

const replacing = (from: number, to: number, insert: string): TransactionSpec => ({
  changes: { from, to, insert },
  selection: { anchor: from + insert.length },
  scrollIntoView: true,
  userEvent: 'input',
});

const nextAfter = ({ quotes, indent, marker, box }: Prefix): string =>
  quotes + indent + marker.replace(/\d+/, (number) => String(Number(number) + 1)) + (box && '[ ] ');

/** What takes the place of an empty item: the next item of the list around it, or a new paragraph. */
function afterEnd({ doc }: EditorState, line: Line, { quotes, indent, marker }: Prefix): string {
  for (let number = line.number - 1; number > 0 && marker && indent; number--) {
    const above = prefixOf(doc.line(number));
    if (above.marker && above.indent.length < indent.length) return nextAfter(above);
    if (!above.indent) break;
  }
  const kept = marker ? quotes : '';
  const isApart = line.number === 1 || /^[\s>]*$/.test(doc.line(line.number - 1).text);
  return isApart ? kept : `${kept.trimEnd()}\n${kept}`;
}

/** Enter goes on with a list or a quote, and ends it on an empty line. */
export const continueBlock: StateCommand = (target) => {
  const { state, dispatch } = target;
  const { from, to } = state.selection.main;
  const line = state.doc.lineAt(from);
  if (isVerbatim(state, line)) return insertNewlineKeepIndent(target);
  const prefix = prefixOf(line);
  if (from < prefix.end || !(prefix.marker || prefix.quotes)) return insertNewline(target);

  const isEmpty = prefix.end === line.to && from === to;
  dispatch(
    state.update(
      isEmpty
        ? replacing(line.from, line.to, afterEnd(state, line, prefix))
        : replacing(from, to, `\n${nextAfter(prefix)}`),
    ),
  );
  return true;
};

/** Backspace at the start of an item's words takes its box or its marker away whole. */
export const deleteMarker: StateCommand = ({ state, dispatch }) => {
  const { head, empty } = state.selection.main;
  const line = state.doc.lineAt(head);
  const { marker, box, end } = prefixOf(line);
  if (!empty || head !== end || !marker || isVerbatim(state, line)) return false;
  dispatch(state.update(replacing(end - (box || marker).length, end, '')));
  return true;
};

/** Makes the selected lines items of a list or a checklist, or plain lines if they all are such items. */
export const toggleList =
  (hasBoxes: boolean): StateCommand =>
  ({ state, dispatch }) => {
    const lines = selectedLines(state);
    const prefixes = lines.filter(({ text }) => lines.length === 1 || text.trim()).map(prefixOf);
    const isSo = prefixes.every(({ marker, box }) => marker && Boolean(box) === hasBoxes);
    const changes = state.changes(
      prefixes.map(({ marker, box, end }) => ({
        from: end - box.length - marker.length,
        to: end,
        insert: isSo ? '' : (marker || '- ') + (hasBoxes ? box || '[ ] ' : ''),
      })),
    );
    dispatch(state.update({ changes, selection: state.selection.map(changes, 1), userEvent: 'input' }));
    return true;
  };
