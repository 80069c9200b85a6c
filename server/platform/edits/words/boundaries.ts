import { isWord, type Token } from './tokens.ts';

/** What lies between two tokens. The higher, the likelier it is that an edit starts or ends there. */
export const Boundary = { none: 0, wordStart: 1, sentenceEnd: 2, sentenceStart: 3, lineEnd: 4, lineStart: 5 };

/** Thai and Lao have no full stop: a space ends the sentence. */
const ENDS_AT_SPACE = /[\p{sc=Thai}\p{sc=Lao}]$/u;

/** The boundary before `tokens[at]`. */
export function boundaryAt(tokens: Token[], at: number): number {
  const [earlier, before, after] = [tokens[at - 2], tokens[at - 1], tokens[at]];
  if (!before || before.kind === 'newline') return Boundary.lineStart;
  if (!after || after.kind === 'newline') return Boundary.lineEnd;
  if (before.kind === 'stop') return after.kind === 'space' ? Boundary.sentenceEnd : Boundary.sentenceStart;
  if (before.kind !== 'space') return Boundary.none;
  const endsSentence = earlier && (earlier.kind === 'stop' || ENDS_AT_SPACE.test(earlier.text.slice(-1)));
  return endsSentence ? Boundary.sentenceStart : Boundary.wordStart;
}

export interface Sentence {
  wordCount: number;
}

/** The sentence of each token. A line break ends one too. */
export function sentencesOf(tokens: Token[]): Sentence[] {
  let sentence = { wordCount: 0 };
  return tokens.map((token, at) => {
    const boundary = boundaryAt(tokens, at);
    if (boundary === Boundary.lineStart || boundary === Boundary.sentenceStart) sentence = { wordCount: 0 };
    if (isWord(token)) sentence.wordCount++;
    return sentence;
  });
}
