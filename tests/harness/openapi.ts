import { memoize } from 'es-toolkit';
import { z } from 'zod';
import { Client, type Reply, replyOf } from './client.ts';
import { formWith, PIXEL, transfer } from './files.ts';
import type { Scene } from './scene.ts';

/** What `{id}` names, by the path up to it. Otherwise it is the singular of the word before it. */
const THINGS_BY_PATH: [RegExp, string][] = [
  [/\/tasks\/\{id\}\/restore$/, 'trashedTask'],
  [/\/projects\/\{id\}\/restore$/, 'trashedProject'],
  [/\/views\/\{id\}\/restore$/, 'trashedView'],
  [/\/tokens\//, 'apiToken'],
  [/\/sign-ins\//, 'signIn'],
  [/\/webhook-deliveries\//, 'delivery'],
];

/** The stand-ins that the document's examples hold. */
const THINGS_BY_EXAMPLE = {
  'from-the-sign-in': '$refreshToken',
  '01990000-0000-7000-8000-000000000001': '$member',
  '01990000-0000-7000-8000-000000000002': '$otherProject',
  '01990000-0000-7000-8000-000000000003': '$task',
  '01990000-0000-7000-8000-000000000004': '$column',
  'the-token-of-a-link': '$invitationToken',
  'https://example.com/hooks/taskflow': '$ownUrl',
};

/** The path with its parameters as a scene names them. */
export function templateOf(path: string): string {
  const thing =
    THINGS_BY_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? /(\w+)s\/\{id\}/.exec(path)?.[1];
  return path
    .replace('{id}', () => `$${thing}`)
    .replace('{user_id}', '$member')
    .replace('{emoji}', 'heart')
    .replace(/\.ics$/, '.ics?token=$feedToken')
    .replace('{blocker_id}', '$blocker');
}

/** The server's OpenAPI document, and ways to put it to use. */
export async function readOpenApi({ url }: { url: string }) {
  const { body: document, text } = await new Client(url).rest('GET', '/api/openapi.json');
  const operations: Reply['body'][] = Object.entries<object>(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([verb, operation]) => {
      const method = verb.toUpperCase();
      return { ...operation, path, method, route: `${method} ${path}` };
    }),
  );
  const standalone = (schema: object) =>
    JSON.parse(
      JSON.stringify({ ...schema, $defs: document.components.schemas }).replaceAll(
        '#/components/schemas/',
        '#/$defs/',
      ),
    );
  return {
    document,
    text,
    operations,
    validatorOf: memoize((schema: object) => z.fromJSONSchema(standalone(schema))),
  };
}

/** An operation's example, aimed at a scene, as a request that anyone can send. `changes` go into its body. */
export async function exampleRequest(
  scene: Scene,
  { method, path, requestBody }: Reply['body'],
  changes?: object,
): Promise<(client: Client) => Promise<Reply>> {
  const url = await scene.fill(templateOf(path));
  if (requestBody?.content['multipart/form-data']) {
    const body = path.endsWith('/picture')
      ? formWith('me.png', PIXEL)
      : formWith('tasks.csv', 'Title\nDig\n');
    return async (client) => replyOf(await transfer(client, url, { body }));
  }
  const example = requestBody?.content['application/json'].example;
  const template = Object.entries(THINGS_BY_EXAMPLE).reduce(
    (text, [standIn, thing]) => text.replace(standIn, thing),
    JSON.stringify({ ...example, ...changes }),
  );
  const body = example && (await scene.fill(template));
  return (client) => client.rest(method, url, body);
}
