import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Turns } from './turns.ts';

/** Work that logs its start and its end, and ends when it is told to. */
function held(log: string[], name: string) {
  let finish!: (error?: Error) => void;
  const ended = new Promise(
    (resolve, reject) => (finish = (error) => (error ? reject(error) : resolve(name))),
  );
  return { finish, work: () => (log.push(`${name} starts`), ended.finally(() => log.push(`${name} ends`))) };
}

it('runs reads side by side, and a write only after all of them', async () => {
  const [turns, log] = [new Turns(), []];
  const [slow, quick, write] = ['slow', 'quick', 'write'].map((name) => held(log, name));
  const all = [turns.read(slow.work), turns.read(quick.work), turns.write(write.work)];
  quick.finish();
  write.finish();
  await all[1];
  slow.finish();
  expect(await Promise.all(all)).toEqual(['slow', 'quick', 'write']);
  expect(log).toEqual([
    'slow starts',
    'quick starts',
    'quick ends',
    'slow ends',
    'write starts',
    'write ends',
  ]);
});

it('lets a write overtake a read that takes too long, and then reads again', async () => {
  const [turns, log] = [new Turns(), []];
  const [stuck, second] = ['stuck', 'second'].map((name) => held(log, name));
  const attempts = [stuck, second];
  const read = turns.read(() => attempts.shift().work(), 1);
  await turns.write(() => log.push('write'));
  stuck.finish();
  second.finish();
  expect(await read).toBe('second');
  expect(log).toEqual(['stuck starts', 'write', 'stuck ends', 'second starts', 'second ends']);
});

it('goes on after a failure, which only its own caller hears of', async () => {
  const turns = new Turns();
  const refuse = () => Promise.reject(new Error('Refused'));
  const results = await Promise.allSettled([
    turns.write(refuse),
    turns.read(refuse),
    turns.write(() => 'Saved'),
  ]);
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected', 'fulfilled']);
});

it('lets a reply reach the cache, some promises after it arrives, before the next write', async () => {
  const [turns, log] = [new Turns(), []];
  async function store() {
    for (let hop = 0; hop < 100; hop++) await Promise.resolve();
    log.push('reply');
  }
  await Promise.all([turns.read(async () => 'reply').then(store), turns.write(() => log.push('event'))]);
  expect(log).toEqual(['reply', 'event']);
});

it('never lets an older state land on a newer one, however long each reply takes', async () => {
  const step = fc.record({ kind: fc.constantFrom('read', 'write'), delay: fc.nat(3) });
  const property = fc.asyncProperty(fc.array(step, { minLength: 2, maxLength: 12 }), async (steps) => {
    const [turns, landed] = [new Turns(), []];
    let version = 0;
    async function request({ kind, delay }) {
      const answer = kind === 'write' ? ++version : version;
      for (let turn = 0; turn < delay; turn++) await new Promise(setImmediate);
      return answer;
    }
    const answers = await Promise.all(
      steps.map((each) =>
        turns[each.kind](() => request(each)).then((answer) => (landed.push(answer), answer)),
      ),
    );
    // Each has seen exactly the writes that were asked for up to it.
    const writesSoFar = steps.map(
      (_, index) => steps.slice(0, index + 1).filter(({ kind }) => kind === 'write').length,
    );
    expect([answers, landed]).toEqual([writesSoFar, writesSoFar]);
  });
  await fc.assert(property, { seed: 1 });
});
