/** Decodes UTF-8 and UTF-16, with or without a byte-order mark. Throws for any other encoding. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || first === 0;
  const encoding = littleEndian ? 'utf-16le' : bigEndian ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    // A legacy code page does not say which one it is, and a wrong guess would garble names and passwords.
    throw new Error('it is not UTF-8 or UTF-16 text; save it as "CSV UTF-8"');
  }
}
