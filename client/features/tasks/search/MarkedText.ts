import { type FunctionalComponent, h } from 'vue';
import { rangesOf, wordsOf } from '#common/matches';

/** A text with the words of a search marked. It is never read as HTML. */
export const MarkedText: FunctionalComponent<{ text: string; search: string }> = ({ text, search }) => {
  const edges = [0, ...rangesOf(text, wordsOf(search)).flat()];
  return edges.map((start, index) => {
    const part = text.slice(start, edges[index + 1]);
    return index % 2 ? h('mark', { class: 'rounded-xs bg-progress/25 text-ink' }, part) : part;
  });
};
MarkedText.props = ['text', 'search'];
