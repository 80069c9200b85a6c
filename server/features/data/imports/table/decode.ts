import chardet from 'chardet';
import { attempt } from 'es-toolkit';
import iconv from 'iconv-lite';
import { unreadable } from '../refusals.ts';

export interface Decoded {
  text: string;
  /** The legacy code page that the bytes were taken to be in. A file cannot confirm it, so tell the person. */
  guessedEncoding?: string;
}

/** Decodes UTF-8, UTF-16, and a legacy code page where the text shows which. Throws sooner than garble. */
export function decodeText(bytes: Uint8Array): Decoded {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8';
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    const seemsCut = endsWithinCharacter(bytes, encoding);
    const guessedEncoding = encoding === 'utf-8' && !seemsCut && guessCodePage(Buffer.from(bytes));
    if (guessedEncoding) return { text: iconv.decode(Buffer.from(bytes), guessedEncoding), guessedEncoding };
    const [readable = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
    const line = readable.split(/\r\n|\r|\n/).length;
    const problem = `has an encoding that cannot be told on line ${line}; save it as UTF-8 ("CSV UTF-8")`;
    throw unreadable(seemsCut ? `is truncated, or ${problem}` : problem);
  }
}

/** A lone accent at the end of ASCII text is rather in a legacy code page. */
function endsWithinCharacter(bytes: Uint8Array, encoding: string): boolean {
  const [, text] = attempt(() => new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true }));
  return text !== null && (encoding !== 'utf-8' || /\P{ASCII}/u.test(text));
}

// What Windows writes, by the detector's names. The detector's other answers are nearly always wrong.
const CODE_PAGES: Record<string, string> = {
  'windows-1250': 'windows-1250',
  'ISO-8859-2': 'windows-1250',
  'windows-1251': 'windows-1251',
  'windows-1254': 'windows-1254',
  'ISO-8859-9': 'windows-1254',
  Shift_JIS: 'Shift_JIS',
  GB18030: 'GB18030',
  Big5: 'Big5',
  'EUC-KR': 'EUC-KR',
};
const MIN_CONFIDENCE = 50;
const MIN_LEAD = 20;
const MIN_VARIETY = 8;
const SAMPLE_BYTES = 65_536;

function guessCodePage(bytes: Buffer): string | undefined {
  // Cells in plain ASCII would outvote the few that tell.
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 100);
  const telling = bytes
    .toString('latin1', start, start + 16 * SAMPLE_BYTES)
    .split(/[\r\n\t,;"]/)
    .filter((cell) => /[\x80-\xff]/.test(cell))
    .join(' ')
    .slice(0, SAMPLE_BYTES);
  const [best, next] = chardet.analyse(Buffer.from(telling, 'latin1'));
  if (best && best.confidence >= Math.max(MIN_CONFIDENCE, (next?.confidence ?? 0) + MIN_LEAD)) {
    const codePage = CODE_PAGES[best.name];
    if (codePage && (codePage.startsWith('windows') || isVaried(telling, codePage))) return codePage;
  }
  const isDamagedUtf8 = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}/.test(telling);
  return !isDamagedUtf8 && looksWestern(iconv.decode(bytes, 'windows-1252')) ? 'windows-1252' : undefined;
}

/** Chinese and Korean share their bytes, and a few characters said again and again can pass for either. */
const isVaried = (bytes: string, codePage: string): boolean =>
  new Set(iconv.decode(Buffer.from(bytes, 'latin1'), codePage).match(/\P{ASCII}/gu)).size >= MIN_VARIETY;

/** Other code pages, read as Windows-1252, give long runs of accents, rare letters, or symbols within words. */
function looksWestern(text: string): boolean {
  return !/[À-ÿ]{4}|[ÐÝÞðýþŠŽŸšžƒˆ˜‰†‡¤¦¨¬¯´¸\uFFFD]|[£¥¹³¼½¾±]\p{L}/u.test(text);
}

/** As when it was copied from a chat. Lines keep their numbers. */
export function withoutFence(text: string): string {
  const opening = /^```\w*(?=\r?\n)/.exec(text)?.[0];
  return opening && text.trimEnd().endsWith('```') ? text.trimEnd().slice(opening.length, -3) : text;
}
