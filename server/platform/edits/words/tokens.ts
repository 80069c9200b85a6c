import { memoize } from 'es-toolkit';
import { graphemesOf } from './graphemes.ts';

/** Longer than any word or URL. It also bounds what the word segmenter is given. */
const MAX_RUN_LENGTH = 2048;

/** The smallest part of a text that an edit changes. It never holds part of a grapheme. */
export interface Token {
  text: string;
  /** A `stop` ends a sentence, a `box` is a checkbox, and a `piece` is one grapheme of a run too long to be a word. */
  kind: 'word' | 'piece' | 'space' | 'newline' | 'stop' | 'box' | 'mark';
}

export const isWord = ({ kind }: Token): boolean => kind === 'word' || kind === 'piece';
export const wordsIn = (tokens: Token[]): string[] => tokens.filter(isWord).map(({ text }) => text);
export const isBlank = ({ kind }: Token): boolean => kind === 'space' || kind === 'newline';

const wordSegmenter = new Intl.Segmenter('en', { granularity: 'word' });

/** A grapheme's shape is the first of these that fits it, or else itself, which is ASCII punctuation. */
const SHAPES: [string, RegExp][] = [
  ['\n', /^[\r\n]/],
  [' ', /^\s+$/],
  // A letter of a script that is written without spaces.
  [
    'u',
    /^(?=[\p{L}\p{Nl}])[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}]/u,
  ],
  ['w', /^[\p{L}\p{N}]/u],
  ['e', /^[\p{Extended_Pictographic}\p{Regional_Indicator}]/u],
  ['s', /^(?![.!?])[\p{Sentence_Terminal}…]/u],
  ['"', /^[\p{Pi}\p{Pf}]/u],
  ['$', /^(?![!-~])[\p{S}\u2010-\u2013]/u],
  ['|', /^(?![!-~]$)/],
];

/**
 * Finds tokens in the shapes of a text. Punctuation inside a word belongs to it, as does a sign at either end, so
 * that `-10.5%`, `2027-03-12` and `user_id` are one token each. Only the two halves of a Markdown link are parted.
 */
const TOKEN = new RegExp(
  [
    String.raw`(?<newline>\n)`,
    String.raw`(?<space> +)`,
    String.raw`(?<box>\[[ w]\](?=[ \n]))`,
    String.raw`(?<unspaced>u+)`,
    String.raw`w+://(?:(?!\]\()[^ \n|s])*[wu/]`,
    String.raw`(?:(?<![^ \n])\.)?[-w$%#@&+/\\=^_](?:(?:(?!\]\()[^ \n|sue])*[-w$%#@&+/\\=^_])?`,
    String.raw`(?<stop>[.!?s]+["')\]]*)`,
    '.',
  ].join('|'),
  'g',
);
const NAMED_KINDS = ['newline', 'space', 'box', 'stop'] as const;

export type Tokenize = (text: string) => Token[];

/** Cuts `base` and its edits into tokens that join to them again. It remembers its work, most of which they share. */
export function tokenizerFor(base: string): Tokenize {
  const shapeOf = memoize(
    (grapheme: string) => SHAPES.find(([, fits]) => fits.test(grapheme))?.[0] ?? grapheme,
  );
  const read = memoize((text: string) => {
    const graphemes = graphemesOf(text);
    return { graphemes, shapes: graphemes.map((grapheme) => shapeOf(grapheme)).join('') };
  });
  const wordStartsIn = memoize(
    (run: string) => new Set(Array.from(wordSegmenter.segment(run), ({ index }) => index)),
  );
  // An edit may cut a long run into short ones, whose tokens must still match the base's.
  const isInPieces = read(base)
    .shapes.split(/[^u]+/)
    .some((run) => run.length > MAX_RUN_LENGTH);

  return memoize((text: string) => {
    const { graphemes, shapes } = read(text);
    const tokens: Token[] = [];
    for (const { 0: shape, index, groups = {} } of shapes.matchAll(TOKEN)) {
      const parts = graphemes.slice(index, index + shape.length);
      const run = parts.join('');
      const kind = NAMED_KINDS.find((name) => groups[name]) ?? (/[wue]/.test(shape) ? 'word' : 'mark');
      if (kind === 'word' && (parts.length > MAX_RUN_LENGTH || (groups.unspaced && isInPieces))) {
        for (const part of parts) tokens.push({ text: part, kind: 'piece' });
      } else if (groups.unspaced) {
        for (const word of joinToWords(parts, wordStartsIn(run))) tokens.push({ text: word, kind });
      } else {
        tokens.push({ text: run, kind });
      }
    }
    return tokens;
  });
}

/** A start that lies inside a grapheme is passed over. */
function joinToWords(graphemes: string[], starts: Set<number>): string[] {
  const words: string[] = [];
  let at = 0;
  for (const grapheme of graphemes) {
    words.push(starts.has(at) ? grapheme : `${words.pop()}${grapheme}`);
    at += grapheme.length;
  }
  return words;
}
