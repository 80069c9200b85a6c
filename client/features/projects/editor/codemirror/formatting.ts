import { isolateHistory } from '@codemirror/commands';
import {
  EditorSelection,
  type EditorState,
  type StateCommand,
  type TransactionSpec,
} from '@codemirror/state';
import { type AttachedImage, markdownOfImage } from '#common/markdown/images';
import { enclosing } from './language.ts';
import { prefixOf, selectedLines } from './lists.ts';

type Span = { from: number; to: number };

/** Each is one step to undo. */
const command =
  (edit: (state: EditorState) => TransactionSpec): StateCommand =>
  ({ state, dispatch }) => {
    const annotations = isolateHistory.of('full');
    dispatch(state.update(edit(state), { annotations, scrollIntoView: true, userEvent: 'input' }));
    return true;
  };

/** The selected words of each line. Marks work neither across blocks nor around spaces. */
function selectedSpans(state: EditorState): Span[] {
  const { main } = state.selection;
  const word = main.empty && state.wordAt(main.head);
  if (word && word.from < main.head && main.head < word.to) return [word];
  return selectedLines(state).flatMap((line) => {
    const start = prefixOf(line).end;
    const heading = /^#{1,6} /.exec(state.sliceDoc(start, line.to))?.[0] ?? '';
    const [from, to] = [Math.max(main.from, start + heading.length), Math.min(main.to, line.to)];
    const text = from < to ? state.sliceDoc(from, to) : '';
    return text.trim() ? { from: to - text.trimStart().length, to: from + text.trimEnd().length } : [];
  });
}

/** With nothing selected: leaves the marks that were being typed in, takes back an empty pair, or starts one. */
function toggleAtCaret(state: EditorState, mark: string, name: string): TransactionSpec {
  const { head } = state.selection.main;
  const line = state.doc.lineAt(head);
  const [before, after] = [state.sliceDoc(line.from, head), state.sliceDoc(head, line.to)];
  const stars = /^\*+(?![*\p{L}\p{N}])/u.exec(after)?.[0].length ?? 0;
  const isClosing = before.includes(mark) && (mark === '*' ? stars % 2 === 1 : stars >= 2);
  const end = head + mark.length;
  if (isClosing && before.endsWith('*'.repeat(stars)))
    return { changes: { from: head - mark.length, to: end } };
  if (isClosing) {
    const spaces = before.slice(before.trimEnd().length);
    return {
      changes: { from: head - spaces.length, to: end, insert: mark + spaces },
      selection: { anchor: end },
    };
  }
  const node = enclosing(state, head, [name]);
  if (node && node.from < head) return { changes: marksOf(node, mark) };
  return { changes: { from: head, insert: mark + mark }, selection: { anchor: end } };
}

const marksOf = ({ from, to }: Span, { length }: string): Span[] => [
  { from, to: from + length },
  { from: to - length, to },
];

const toggle = (mark: string, name: string): StateCommand =>
  command((state) => {
    const spans = selectedSpans(state);
    if (spans.length === 0) return toggleAtCaret(state, mark, name);
    const nodeAround = ({ from, to }: Span): Span | undefined => {
      const node = enclosing(state, Math.floor((from + to) / 2), [name]);
      // A selection may take in the marks of another style, as in `***both***`.
      return node &&
        /^\**$/.test(
          state.sliceDoc(from, Math.max(from, node.from)) + state.sliceDoc(Math.min(to, node.to), to),
        )
        ? node
        : undefined;
    };
    const plain = spans.filter((span) => !nodeAround(span));
    if (plain.length === 0)
      return { changes: spans.flatMap((span) => marksOf(nodeAround(span) ?? span, mark)) };
    return { changes: plain.flatMap(({ from, to }) => [from, to].map((at) => ({ from: at, insert: mark }))) };
  });

export const toggleBold = toggle('**', 'StrongEmphasis');
export const toggleItalic = toggle('*', 'Emphasis');

/** Makes the selection a link's words or its address, and goes to the other. In a link, it selects the address. */
export const editLink = command((state) => {
  const { head } = state.selection.main;
  const address = enclosing(state, head, ['Link'])?.getChild('URL');
  if (address) return { selection: EditorSelection.range(address.from, address.to) };
  // From the words of a new link on to its address.
  if (state.sliceDoc(head, head + 3) === ']()') return { selection: { anchor: head + 2 } };

  const { from, to } = selectedSpans(state)[0] ?? { from: head, to: head };
  const text = state.sliceDoc(from, to);
  const isWords = text !== '' && !/^(https?:\/\/|mailto:)\S+$/.test(text);
  const insert = isWords ? `[${text}]()` : `[](${text})`;
  return { changes: { from, to, insert }, selection: { anchor: from + (isWords ? insert.length - 1 : 1) } };
});

export const startMention = command((state) => {
  const { from } = state.selection.main;
  return state.replaceSelection(state.sliceDoc(Math.max(from - 1, 0), from).trim() ? ' @' : '@');
});

/** On a line of its own, with the caret below it. */
export const insertImage = (image: AttachedImage): StateCommand =>
  command((state) => {
    const { from } = state.selection.main;
    const start = from > prefixOf(state.doc.lineAt(from)).end ? '\n' : '';
    return state.replaceSelection(`${start}${markdownOfImage(image)}\n`);
  });
