import { cache } from '@/shared/api/cache.ts';
import { upload } from '@/shared/api/files.ts';
import { change } from '@/shared/api/mutate.ts';
import { RemovePictureDocument } from '@/shared/generated/graphql.ts';

/** Sharp at the largest size that the app shows, on a dense screen. */
const SIDE = 256;

/** The middle square of an image, scaled down and without the file's metadata. Undefined if the browser cannot read it. */
export async function squareOf(file: Blob): Promise<Blob | undefined> {
  const image = await createImageBitmap(file).catch(() => undefined);
  if (!image) return undefined;
  const { width, height } = image;
  const crop = Math.min(width, height);
  const side = Math.min(crop, SIDE);
  const canvas = new OffscreenCanvas(side, side);
  const pen = canvas.getContext('2d');
  if (pen) pen.imageSmoothingQuality = 'high';
  pen?.drawImage(image, (width - crop) / 2, (height - crop) / 2, crop, crop, 0, 0, side, side);
  image.close();
  // A browser that cannot write WebP gives PNG.
  return canvas.convertToBlob({ type: 'image/webp', quality: 0.9 });
}

/** With no picture, it removes the person's own. */
export async function savePicture(picture: Blob | undefined): Promise<void> {
  if (!picture) {
    await change(RemovePictureDocument, {});
    return;
  }
  const { reply } = await upload('api/auth/me/picture', new File([picture], 'picture'));
  const { user } = reply as { user: { id: string; picture_url: string } };
  cache.modify({ id: `User:${user.id}`, fields: { pictureUrl: () => user.picture_url } });
}
