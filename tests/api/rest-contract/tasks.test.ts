import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { describe, it } from 'vitest';
import { idsOf } from '#harness';
import { address, day, INSTANT, startContract } from './contract.ts';

const { call, ok, invalid, owner, helper, project, task, patch } = await startContract();

describe('tasks', () => {
  it('fills defaults and ignores unknown or read-only keys', async () => {
    const p = await project(owner);
    const t = await task(owner, p, {
      title: ' Dig ',
      creator_id: helper.user.id,
      colour: 'red',
      assignee_id: '',
      due_date: '',
    });
    assert.deepEqual(
      [
        t.title,
        t.status,
        t.priority,
        t.project_id,
        t.creator_id,
        t.assignee_id,
        t.due_date,
        'description' in t,
      ],
      ['Dig', 'todo', 'medium', p.id, owner.user.id, null, null, false],
    );
    assert.match(t.updated_at, INSTANT);
    assert.equal((await patch(owner, t, { creator_id: helper.user.id })).creator_id, owner.user.id);
  });
  it('names the bad field on create', async () => {
    const path = `/api/projects/${(await project(owner)).id}/tasks`;
    for (const [field, value, message] of [
      ['title', ' ', 'is required'],
      ['status', 'DONE', 'invalid'],
      ['priority', 'urgent', 'invalid'],
      ['assignee_id', 'x', 'invalid uuid'],
      ['assignee_id', randomUUID(), 'user not found'],
      ['due_date', '31/12/2099', 'use YYYY-MM-DD'],
      ['due_date', '2099-02-30', 'use YYYY-MM-DD'],
      ['due_date', day(-1), 'cannot be in the past'],
    ])
      await invalid({ [field]: message }, owner, 'POST', path, { title: 'T', [field]: value });
    assert.equal((await ok(200, owner, 'GET', path)).total, 0);
  });
  it('takes today as a due date on create, and a past date on update', async () => {
    const t = await task(owner, await project(owner), { due_date: day(0) });
    assert.equal(t.due_date, day(0));
    assert.equal((await patch(owner, t, { due_date: '2020-02-29' })).due_date, '2020-02-29');
    assert.equal((await patch(owner, t, { due_date: '' })).due_date, null);
  });
  it('keeps an omitted assignee, and clears it on null or ""', async () => {
    const t = await task(owner, await project(owner), { description: 'Deep' });
    for (const empty of [null, '']) {
      await patch(owner, t, { assignee_id: helper.user.id });
      const kept = await patch(owner, t, { status: 'in_progress' });
      assert.deepEqual(
        [kept.assignee_id, kept.description, kept.status],
        [helper.user.id, 'Deep', 'in_progress'],
      );
      assert.equal((await patch(owner, t, { assignee_id: empty })).assignee_id, null);
    }
    await invalid({ title: 'cannot be empty' }, owner, 'PATCH', `/api/tasks/${t.id}`, { title: '' });
  });
  it('filters and pages, newest first', async () => {
    const p = await project(owner);
    const a = await task(owner, p, { assignee_id: helper.user.id });
    const b = await task(owner, p, { status: 'done', assignee_id: helper.user.id });
    const c = await task(owner, p);
    const path = `/api/projects/${p.id}/tasks`;
    for (const [query, rows, total] of [
      ['', [c, b, a], 3],
      ['status=todo', [c, a], 2],
      [`status=todo&assignee=${helper.user.id}`, [a], 1],
      ['status=&assignee=', [c, b, a], 3],
      ['limit=2&page=2', [a], 3],
      ['page=5', [], 3],
    ]) {
      const got = await ok(200, owner, 'GET', `${path}?${query}`);
      assert.deepEqual([idsOf(got.tasks), got.total], [idsOf(rows), total], query);
    }
    assert.deepEqual(idsOf((await ok(200, owner, 'GET', `/api/projects/${p.id}`)).tasks), idsOf([c, b, a]));
    await invalid({ status: 'invalid' }, owner, 'GET', `${path}?status=open`);
    await invalid({ assignee: 'invalid uuid' }, owner, 'GET', `${path}?assignee=x`);
  });
});

describe('edits, errors and search', () => {
  it('keeps both of two concurrent edits to different fields', async () => {
    const p = await project(owner);
    for (let round = 0; round < 40; round++) {
      const t = await task(owner, p);
      await Promise.all(
        [{ title: 'Both' }, { priority: 'high' }, { status: 'done' }].map((edit) => patch(owner, t, edit)),
      );
      const [now] = (await ok(200, owner, 'GET', `/api/projects/${p.id}/tasks?limit=1`)).tasks;
      assert.deepEqual([now.title, now.priority, now.status], ['Both', 'high', 'done']);
    }
  });
  it('clears a due date on null', async () => {
    const t = await task(owner, await project(owner), { due_date: day(3) });
    assert.equal((await patch(owner, t, { due_date: null })).due_date, null);
  });
  it('refuses to blank a project name', async () => {
    await invalid({ name: 'cannot be empty' }, owner, 'PATCH', `/api/projects/${(await project(owner)).id}`, {
      name: ' ',
    });
  });
  it('names the field for a NUL byte and for a password past 72 bytes', async () => {
    await invalid({ name: 'cannot contain a NUL character' }, owner, 'POST', '/api/projects', {
      name: 'a\u0000b',
    });
    await invalid({ password: 'must be at most 72 bytes' }, null, 'POST', '/api/auth/register', {
      name: 'N',
      email: address(),
      password: 'é'.repeat(40),
    });
  });
  it('gives every error a stable code, and answers unknown routes in JSON', async () => {
    const codes = [
      await call(null, 'GET', '/api/projects'),
      await call(owner, 'GET', '/api/nowhere'),
      await call(owner, 'POST', '/api/projects', {}),
    ];
    assert.deepEqual(
      codes.map((r) => [r.status, r.body.code]),
      [
        [401, 'UNAUTHENTICATED'],
        [404, 'NOT_FOUND'],
        [400, 'VALIDATION_FAILED'],
      ],
    );
  });
  it('searches with ?s=, taking % and _ as text', async () => {
    const p = await project(owner, { name: `Orchard ${randomUUID()}` });
    const hit = await task(owner, p, { title: 'Raise to 100% Coverage' });
    await task(owner, p, { title: 'Raise to 1000 users' });
    for (const s of ['100%', 'COVER']) {
      const got = await ok(200, owner, 'GET', `/api/projects/${p.id}/tasks?s=${encodeURIComponent(s)}`);
      assert.deepEqual([idsOf(got.tasks), got.total], [[hit.id], 1], s);
    }
    assert.deepEqual(idsOf((await ok(200, owner, 'GET', `/api/projects?s=${p.name.slice(-12)}`)).projects), [
      p.id,
    ]);
  });
});
