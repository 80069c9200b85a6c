/** In Node 20 each segment costs as much as the whole string is long, so a text is segmented in windows. */
const WINDOW_LENGTH = 256;
/** Characters that never join one another, which spares most texts the segmenter. */
const SIMPLE = /^[\n -~\p{P}\p{sc=Latin}\p{sc=Greek}\p{Ideographic}\p{sc=Hira}\p{sc=Kana}\u0400-\u045f]*$/u;
const ASTRAL = /[\u{10000}-\u{10ffff}]/u;

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** What a reader sees as the characters of a text. */
export function graphemesOf(text: string): string[] {
  const graphemes: string[] = [];
  for (let [at, length] = [0, WINDOW_LENGTH]; at < text.length;) {
    const window = text.slice(at, at + length);
    const found = SIMPLE.test(window) && !ASTRAL.test(window) ? window.split('') : firstGraphemesOf(window);
    // The window may end inside a surrogate pair, which also parts that character from the grapheme before it.
    if (at + found.join('').length < text.length) found.splice(-2);
    length = found.length > 0 ? WINDOW_LENGTH : length * 2;
    for (const grapheme of found) {
      graphemes.push(grapheme);
      at += grapheme.length;
    }
  }
  return graphemes;
}

/** A window that has grown to hold one huge grapheme is not read to its end. */
function firstGraphemesOf(window: string): string[] {
  const graphemes: string[] = [];
  for (const { segment } of segmenter.segment(window)) {
    if (graphemes.push(segment) === WINDOW_LENGTH) break;
  }
  return graphemes;
}
