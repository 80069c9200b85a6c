import { ApiError, strayReply } from './failure.ts';
import { unsavedChanges } from './mutate.ts';
import { signedIn } from './transport.ts';

type Query = Record<string, string | undefined>;

interface Transfer {
  query?: Query;
  /** An idempotency key. An upload with one can be repeated, so the tab may close. */
  key?: string;
  signal?: AbortSignal;
  /** Told the share that has gone across, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** Sends a file to an upload route, such as `api/imports`. `explain` knows its failures. */
export async function upload(
  path: string,
  file: File,
  transfer: Transfer = {},
): Promise<{ reply: unknown; changeId: string | null }> {
  const form = new FormData();
  form.set('file', file);
  const atRisk = transfer.key ? 0 : 1;
  unsavedChanges.value += atRisk;
  try {
    const request = await exchange(path, transfer, form);
    // A hotel's sign-in page says 200 too.
    const reply = await jsonOf(request).catch(() => Promise.reject(new ApiError('NETWORK')));
    return { reply, changeId: request.getResponseHeader('x-change-id') };
  } finally {
    unsavedChanges.value -= atRisk;
  }
}

/** The bytes of a download route, which a plain link cannot reach as it carries no token. */
export async function fetchFile(path: string, transfer: Transfer = {}): Promise<Blob> {
  return (await exchange(path, transfer)).response as Blob;
}

/** Long enough for a browser that first asks where to save. */
const LINK_LIFE_MS = 60_000;

/** Saves the bytes of a download route to the person's device. Their name may depend on their media type. */
export async function download(
  path: string,
  name: string | ((mediaType: string) => string),
  transfer: Transfer = {},
): Promise<void> {
  const file = await fetchFile(path, transfer);
  const fileName = typeof name === 'string' ? name : name(file.type);
  // A blob: URL has the app's origin and none of the server's headers, so its type must be one that never runs.
  const inert = new Blob([file], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(inert);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
}

async function exchange(path: string, transfer: Transfer, form?: FormData): Promise<XMLHttpRequest> {
  const request = await signedIn(
    (headers) => attempt(path, transfer, headers, form),
    ({ status }) => status === 401,
  );
  if (request.status >= 200 && request.status < 300) return request;
  // With no reply there is no body, and a proxy's own refusal is not JSON.
  const refusal = (await jsonOf(request).catch(() => ({}))) as Partial<ApiError>;
  throw refusal.code ? new ApiError(refusal.code, refusal.fields) : strayReply(request.status);
}

/** By XMLHttpRequest, as `fetch` cannot tell how much of an upload has been sent. */
async function attempt(
  path: string,
  { query = {}, key, signal, onProgress }: Transfer,
  headers: Record<string, string>,
  form?: FormData,
): Promise<XMLHttpRequest> {
  const url = new URL(path, document.baseURI);
  for (const [name, value] of Object.entries(query))
    if (value !== undefined) url.searchParams.set(name, value);

  const request = new XMLHttpRequest();
  request.open(form ? 'POST' : 'GET', url);
  request.responseType = 'blob';
  for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
  if (key) request.setRequestHeader('idempotency-key', key);
  (form ? request.upload : request).addEventListener('progress', ({ loaded, total }) => {
    if (total > 0) onProgress?.(loaded / total);
  });
  signal?.throwIfAborted();
  signal?.addEventListener('abort', () => request.abort());
  await new Promise((resolve) => {
    request.addEventListener('loadend', resolve);
    request.send(form);
  });
  signal?.throwIfAborted();
  return request;
}

const jsonOf = async ({ response }: XMLHttpRequest): Promise<unknown> =>
  JSON.parse(await (response as Blob).text());
