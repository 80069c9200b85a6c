// What REST clients rely on: bodies, messages, order, paging and rights.
import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { Client, PASSWORD, startApp } from '#harness';

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
export const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?Z$/;
const ERRORS = { 401: 'unauthorized', 403: 'forbidden', 404: 'not found' };

export const address = () => `${randomUUID()}@example.com`;
export const day = (offset) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);

/** A server, three people, and calls that check the status of their reply. */
export async function startContract(settings = {}) {
  const app = await startApp(settings);
  const call = (who, method, path, body?, headers?) =>
    new Client(app.url, who?.token).rest(method, path, body, headers);

  async function ok(status, ...request: Parameters<typeof call>) {
    const reply = await call(...request);
    expect(reply.status, `${request[1]} ${request[2]}: ${reply.text}`).toBe(status);
    if (status === 204) expect(reply.text).toBe('');
    return reply.body;
  }

  async function refused(status, ...request: Parameters<typeof call>) {
    expect((await ok(status, ...request)).error).toBe(ERRORS[status]);
  }

  /** `fields` maps each bad field to its message. */
  async function invalid(fields, ...request: Parameters<typeof call>) {
    expect(await ok(400, ...request)).toEqual({
      error: 'validation failed',
      code: 'VALIDATION_FAILED',
      fields,
    });
  }

  async function person(name) {
    const { token, id, email } = await app.person(name);
    return { token, user: { id, name, email, picture_url: null } };
  }

  return {
    call,
    ok,
    refused,
    invalid,
    person,
    owner: await person('Owner'),
    helper: await person('Helper'),
    stranger: await person('Stranger'),
    login: (email, password = PASSWORD) => ok(200, null, 'POST', '/api/auth/login', { email, password }),
    project: (who, body: object = { name: 'Garden' }) => ok(201, who, 'POST', '/api/projects', body),
    task: (who, { id }, body = {}) =>
      ok(201, who, 'POST', `/api/projects/${id}/tasks`, { title: 'Dig', ...body }),
    patch: (who, { id }, body) => ok(200, who, 'PATCH', `/api/tasks/${id}`, body),
  };
}
