// Reads the size that an image declares, without decoding it. A small file can declare one that stalls a browser.
import { attempt } from 'es-toolkit';
import { mediaTypeOf } from '#platform/media-type';

type Size = [width: number, height: number];

/** Each throws if the bytes end too soon. */
const SIZE_READERS: Partial<Record<string, (bytes: Buffer) => Size | undefined>> = {
  'image/png': (bytes) =>
    bytes.toString('latin1', 12, 16) === 'IHDR'
      ? [bytes.readUInt32BE(16), bytes.readUInt32BE(20)]
      : undefined,
  'image/jpeg': sizeOfJpeg,
  'image/webp': sizeOfWebp,
};

export const PICTURE_TYPES = Object.keys(SIZE_READERS);

/** Undefined for anything but a PNG, JPEG or WebP image. */
export function readImage(bytes: Buffer): { mediaType: string; longestSide: number } | undefined {
  const mediaType = mediaTypeOf(bytes);
  const [, size] = attempt(() => SIZE_READERS[mediaType]?.(bytes));
  return size?.every((side) => side > 0) ? { mediaType, longestSide: Math.max(...size) } : undefined;
}

/** From 0xc0 to 0xcf a marker starts a frame, but for these. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

function sizeOfJpeg(bytes: Buffer): Size | undefined {
  for (let at = 2; bytes.readUInt8(at) === 0xff;) {
    const marker = bytes.readUInt8(at + 1);
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker))
      return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
    // Any number of 0xff may come before a marker.
    at += marker === 0xff ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
  return undefined;
}

const LOW_14_BITS = 0x3fff;

function sizeOfWebp(bytes: Buffer): Size | undefined {
  switch (bytes.toString('latin1', 12, 16)) {
    case 'VP8 ':
      return [bytes.readUInt16LE(26) & LOW_14_BITS, bytes.readUInt16LE(28) & LOW_14_BITS];
    case 'VP8L': {
      const both = bytes.readUInt32LE(21);
      return [(both & LOW_14_BITS) + 1, ((both >> 14) & LOW_14_BITS) + 1];
    }
    case 'VP8X':
      return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
    default:
      return undefined;
  }
}
