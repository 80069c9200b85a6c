// Where the words of a search stand in a text as it was written.
import { fold } from './text.ts';

type Range = [start: number, end: number];

export const wordsOf = (search: string): string[] => fold(search).split(/\s+/).filter(Boolean);

const graphemes = new Intl.Segmenter();

/** The stretches that fold to one of these folded words, in order and apart. Each holds whole characters. */
export function rangesOf(text: string, words: string[]): Range[] {
  // Folding changes lengths, as from "ß" to "ss". So each folded unit remembers the character that it came from.
  const sources: Range[] = [];
  let folded = '';
  for (const { segment, index } of graphemes.segment(text)) {
    folded += fold(segment);
    while (sources.length < folded.length) sources.push([index, index + segment.length]);
  }

  const ranges: Range[] = [];
  for (const [at, [start]] of sources.entries()) {
    for (const word of words) {
      const end = folded.startsWith(word, at) && sources[at + word.length - 1]?.[1];
      if (!end) continue;
      const last = ranges.at(-1);
      if (last && start <= last[1]) last[1] = Math.max(last[1], end);
      else ranges.push([start, end]);
    }
  }
  return ranges;
}
