import { Compartment, type Extension, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { onBeforeUnmount, type Ref, watch } from 'vue';
import { differenceOf } from '../text.ts';
import { setup } from './setup.ts';
import { adoptStyles } from './styles.ts';

interface Options {
  /** What was there before anything was typed. Undo goes back to it. */
  untouched: string;
  /** Comes before the usual set-up. */
  fixed: Extension;
  /** Follows whatever it reads. */
  changing: () => Extension;
}

/** An editor that stays in step with `text` for as long as the calling component lives. The caller places its `dom`. */
export function useEditorView(text: Ref<string>, { untouched, fixed, changing }: Options): EditorView {
  adoptStyles();
  const settings = new Compartment();
  let held = text.value;
  const report = EditorView.updateListener.of(({ docChanged, state }) => {
    const edited = docChanged ? state.doc.toString() : held;
    if (edited !== held) text.value = held = edited;
  });
  const view = new EditorView({
    doc: untouched,
    extensions: [fixed, settings.of(changing()), setup, report],
  });
  view.dispatch({ changes: differenceOf(untouched, held), selection: { anchor: held.length } });

  // Someone else's edit leaves the caret where it is, and is not for this person to undo.
  watch(text, (next) => {
    if (next === held) return;
    const changes = differenceOf(held, next);
    held = next;
    view.dispatch({ changes, annotations: Transaction.addToHistory.of(false) });
  });
  watch(changing, (next) => view.dispatch({ effects: settings.reconfigure(next) }));
  onBeforeUnmount(() => view.destroy());
  return view;
}
