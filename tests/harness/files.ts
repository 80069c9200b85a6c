import type { Client } from './client.ts';

/** A real PNG of one pixel. */
export const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** A request whose body or reply is bytes. */
export function transfer(
  { url, token, headers: own }: Client,
  path: string,
  init: RequestInit = {},
): Promise<Response> {
  const headers = { ...(token && { authorization: `Bearer ${token}` }), ...own, ...init.headers };
  return fetch(url + path, { duplex: 'half', method: init.body ? 'POST' : 'GET', ...init, headers });
}

export function formWith(name: string, content: string | Buffer, type = ''): FormData {
  const form = new FormData();
  form.set('file', new File([content], name, { type }));
  return form;
}

/** The attachment in its REST form, with the id that undoes it as `changeId`. */
export async function makeAttachment(
  uploader: Client,
  task: { id: string },
  name = 'Notes.txt',
  content: string | Buffer = 'Dig here',
) {
  const path = `/api/tasks/${task.id}/attachments?name=${encodeURIComponent(name)}`;
  const reply = await transfer(uploader, path, { body: content });
  const text = await reply.text();
  if (reply.status !== 201) throw new Error(`The upload failed: ${text}`);
  return { ...JSON.parse(text), changeId: reply.headers.get('x-change-id') };
}

export const imageOf = (attachment: { id: string }) => `![Plan](api/attachments/${attachment.id}/content)`;

/** What the reader gets for the first image in a task's description. */
export async function imageIn(reader: Client, { description }: { description: string }): Promise<Buffer> {
  const reply = await transfer(reader, `/${/\]\((.*?)\)/.exec(description)?.[1]}`);
  return Buffer.from(await reply.arrayBuffer());
}
