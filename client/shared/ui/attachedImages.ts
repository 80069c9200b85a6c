// Draws the attachments that texts show as images, in the editor and in the rendered view alike.
import { noop } from 'es-toolkit';
import { watch } from 'vue';
import { isOffline } from '../api/connection.ts';
import { liveEvents } from '../api/events.ts';
import { fetchFile } from '../api/files.ts';
import { fileOf } from '../outbox/files.ts';
import { device } from '../outbox/store.ts';

const MAX_KEPT = 40;

/** The formats that hold no script. */
export const isShowable = ({ type }: Blob): boolean => /^image\/(png|jpeg|gif|webp|avif)$/.test(type);

/** Object URLs by attachment, oldest first. A text is drawn again at each edit, and must not fetch again. */
const urls = new Map<string, Promise<string | undefined>>();

function forget(id: string): void {
  void urls.get(id)?.then((url) => url && URL.revokeObjectURL(url));
  urls.delete(id);
}

async function fetchImage(id: string): Promise<string | undefined> {
  const bytes = (await fileOf(id)) ?? (await fetchFile(`api/attachments/${id}/content`).catch(noop));
  if (bytes && isShowable(bytes)) return URL.createObjectURL(bytes);
  urls.delete(id);
  return undefined;
}

async function draw(frame: HTMLElement): Promise<void> {
  const { attachment: id = '', name = '' } = frame.dataset;
  if (!urls.has(id)) urls.set(id, fetchImage(id));
  for (const oldest of [...urls.keys()].slice(0, -MAX_KEPT)) forget(oldest);
  const src = await urls.get(id);
  frame.replaceChildren(src ? Object.assign(new Image(), { src, alt: name, draggable: false }) : name);
}

const sight = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) {
    if (isIntersecting || !target.isConnected) sight.unobserve(target);
    if (isIntersecting) void draw(target as HTMLElement);
  }
});

/** Puts the image in place of the name in `frame`, once that is in sight. Its `data-attachment` is the id. */
export function showImage(frame: HTMLElement): void {
  frame.dataset.name ??= frame.textContent;
  if (urls.has(frame.dataset.attachment ?? '')) void draw(frame);
  else sight.observe(frame);
}

function showAgain(selector: string): void {
  document.querySelectorAll<HTMLElement>(selector).forEach(showImage);
}
const forgetAll = (): void => [...urls.keys()].forEach(forget);
const MISSING = '[data-attachment]:not(:has(img))';

liveEvents.on((events) => {
  const types = events.map(({ type }) => type);
  if (types.includes('attachment.deleted')) {
    forgetAll();
    showAgain('[data-attachment]');
  } else if (types.some((type) => type.startsWith('attachment.'))) showAgain(MISSING);
});
watch(isOffline, (is) => is || showAgain(MISSING));
// The next person to sign in may not see them.
watch(device, forgetAll);
