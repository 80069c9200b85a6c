import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { describe, it } from 'vitest';
import { idsOf } from '#harness';
import { INSTANT, startContract } from './contract.ts';

const { ok, refused, invalid, person, owner, helper, stranger, project, task, patch } = await startContract();

describe('projects', () => {
  it('omits a description that was never given', async () => {
    const p = await project(owner, { name: ' Shed ' });
    assert.deepEqual([p.name, p.owner_id, 'description' in p], ['Shed', owner.user.id, false]);
    assert.match(p.created_at, INSTANT);
    await invalid({ name: 'is required' }, owner, 'POST', '/api/projects', { name: '  ' });
  });
  it('pages newest first, and falls back on bad paging values', async () => {
    const who = await person('Pager');
    assert.deepEqual(await ok(200, who, 'GET', '/api/projects'), {
      projects: [],
      total: 0,
      page: { limit: 20, offset: 0 },
    });
    const made = [];
    for (let n = 0; n < 5; n++) made.unshift(await project(who));
    const second = await ok(200, who, 'GET', '/api/projects?page=2&limit=2');
    assert.deepEqual(
      [idsOf(second.projects), second.total, second.page],
      [idsOf(made.slice(2, 4)), 5, { limit: 2, offset: 2 }],
    );
    const past = await ok(200, who, 'GET', '/api/projects?page=9&limit=999');
    assert.deepEqual(past, { projects: [], total: 5, page: { limit: 100, offset: 800 } });
    assert.deepEqual((await ok(200, who, 'GET', '/api/projects?page=0&limit=abc')).page, {
      limit: 20,
      offset: 0,
    });
  });
  it('changes only the fields sent', async () => {
    const p = await project(owner, { name: 'Old', description: 'Kept' });
    const next = await ok(200, owner, 'PATCH', `/api/projects/${p.id}`, { name: 'New' });
    assert.deepEqual([next.name, next.description, next.owner_id], ['New', 'Kept', owner.user.id]);
  });
  it('hands a project to another owner', async () => {
    const path = `/api/projects/${(await project(owner)).id}`;
    await invalid({ owner_id: 'invalid uuid' }, owner, 'PATCH', path, { owner_id: 'x' });
    await invalid({ owner_id: 'user not found' }, owner, 'PATCH', path, { owner_id: randomUUID() });
    assert.equal(
      (await ok(200, owner, 'PATCH', path, { owner_id: helper.user.id })).owner_id,
      helper.user.id,
    );
    await refused(404, owner, 'GET', path);
    await ok(200, helper, 'GET', path);
  });
  it('takes its tasks with it when deleted', async () => {
    const p = await project(owner);
    const t = await task(owner, p);
    await ok(204, owner, 'DELETE', `/api/projects/${p.id}`);
    await refused(404, owner, 'GET', `/api/projects/${p.id}`);
    await refused(404, owner, 'DELETE', `/api/projects/${p.id}`);
    await refused(404, owner, 'PATCH', `/api/tasks/${t.id}`, { title: 'x' });
  });
  it('answers 404 to an id that is malformed or unknown', async () => {
    for (const id of ['42', randomUUID()]) {
      for (const tail of ['', '/tasks', '/stats', '/collaborators'])
        await refused(404, owner, 'GET', `/api/projects/${id}${tail}`);
      await refused(404, owner, 'DELETE', `/api/tasks/${id}`);
    }
  });
  it('counts by status and assignee, leaving out zeros', async () => {
    const p = await project(owner);
    const stats = async () => {
      const { by_status, by_assignee } = await ok(200, owner, 'GET', `/api/projects/${p.id}/stats`);
      return [by_status, by_assignee];
    };
    assert.deepEqual(await stats(), [{}, {}]);
    await task(owner, p);
    await task(owner, p, { assignee_id: helper.user.id });
    await task(owner, p, { status: 'done' });
    assert.deepEqual(await stats(), [
      { todo: 2, done: 1 },
      { unassigned: 2, [helper.user.id]: 1 },
    ]);
  });
});

describe('access', () => {
  it('shows a stranger nothing', async () => {
    const p = await project(owner);
    const t = await task(owner, p);
    for (const tail of ['', '/tasks', '/stats', '/collaborators'])
      await refused(404, stranger, 'GET', `/api/projects/${p.id}${tail}`);
    await refused(404, stranger, 'POST', `/api/projects/${p.id}/tasks`, { title: 'x' });
    await refused(404, stranger, 'PATCH', `/api/tasks/${t.id}`, { title: 'x' });
    await refused(403, stranger, 'DELETE', `/api/tasks/${t.id}`);
    await refused(403, stranger, 'PATCH', `/api/projects/${p.id}`, { name: 'x' });
    await refused(403, stranger, 'DELETE', `/api/projects/${p.id}`);
    assert.equal((await ok(200, stranger, 'GET', '/api/projects')).total, 0);
  });
  it('lets an assignee edit any task, delete only their own, and leave the project alone', async () => {
    const p = await project(owner);
    const other = await task(owner, p);
    const assigned = await task(owner, p, { assignee_id: helper.user.id });
    assert.equal((await patch(helper, other, { priority: 'high' })).priority, 'high');
    await refused(403, helper, 'DELETE', `/api/tasks/${assigned.id}`);
    await refused(403, helper, 'PATCH', `/api/projects/${p.id}`, { name: 'x' });
    await refused(403, helper, 'DELETE', `/api/projects/${p.id}`);
    await ok(204, helper, 'DELETE', `/api/tasks/${(await task(helper, p)).id}`);
    await ok(204, owner, 'DELETE', `/api/tasks/${(await task(helper, p)).id}`);
    assert.deepEqual((await ok(200, helper, 'GET', `/api/projects/${p.id}/collaborators`)).users, [
      helper.user,
      owner.user,
    ]);
  });
  it('ends access with the last task assigned or created', async () => {
    const p = await project(owner);
    const assigned = await task(owner, p, { assignee_id: helper.user.id });
    const created = await task(helper, p);
    await patch(owner, assigned, { assignee_id: null });
    await ok(200, helper, 'GET', `/api/projects/${p.id}`);
    await ok(204, helper, 'DELETE', `/api/tasks/${created.id}`);
    await refused(404, helper, 'GET', `/api/projects/${p.id}`);
  });
});
