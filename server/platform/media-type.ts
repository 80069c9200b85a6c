export const OPAQUE = 'application/octet-stream';

/** Formats that hold no script, by how their files begin. SVG may hold one, and so is not among them. */
const IMAGE_SIGNATURES = {
  'image/png': /^\x89PNG\r\n/,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/avif': /^.{4}ftypavi[fs]/s,
};

export const MEDIA_TYPES = [OPAQUE, ...Object.keys(IMAGE_SIGNATURES)];

/** From the bytes alone: a file's name and declared type are whatever its sender likes. */
export function mediaTypeOf(start: Buffer): string {
  const head = start.toString('latin1', 0, 12);
  return Object.entries(IMAGE_SIGNATURES).find(([, signature]) => signature.test(head))?.[0] ?? OPAQUE;
}
