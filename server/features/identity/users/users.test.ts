import { expect, it } from 'vitest';
import { startApp } from '#harness';

const app = await startApp();
const zoe = await app.person('Zoë', { email: 'zoe@studio.example' });
const emile = await app.person('Émile');
await app.person('adam');
await app.person('Finn');

const USERS = `query ($search: String, $first: Int, $after: String) {
  users(search: $search, first: $first, after: $after) { nodes { name } totalCount pageInfo { hasNextPage endCursor } }
}`;
const PROFILE =
  'mutation ($input: ProfileUpdateInput!) { profileUpdate(input: $input) { user { timeZone } } }';
const namesOf = ({ users }) => users.nodes.map(({ name }) => name);

it('pages people by name, whatever its case or accents', async () => {
  const first = await zoe.gql(USERS, { first: 3 });
  expect(namesOf(first)).toEqual(['adam', 'Émile', 'Finn']);
  expect(first.users).toMatchObject({ totalCount: 4, pageInfo: { hasNextPage: true } });
  const second = await zoe.gql(USERS, { after: first.users.pageInfo.endCursor });
  expect([namesOf(second), second.users.pageInfo.hasNextPage]).toEqual([['Zoë'], false]);
});

it('finds people by name or email, in both APIs', async () => {
  expect(namesOf(await zoe.gql(USERS, { search: 'EMILE' }))).toEqual(['Émile']);
  expect((await emile.rest('GET', '/api/users?s=studio')).body).toEqual({
    users: [{ id: zoe.id, name: 'Zoë', email: zoe.email, picture_url: null }],
  });
});

it('keeps a time zone, and shows it to nobody else', async () => {
  await zoe.gql(PROFILE, { input: { timeZone: 'Europe/Berlin' } });
  expect((await zoe.gql(PROFILE, { input: {} })).profileUpdate.user.timeZone).toBe('Europe/Berlin');
  const seen = await emile.gql('{ users(search: "studio") { nodes { timeZone } } }');
  expect(seen.users.nodes).toEqual([{ timeZone: null }]);
});

it.each(['Mars/Olympus', '', null])('refuses the time zone %j', async (timeZone) => {
  expect((await emile.gqlError(PROFILE, { input: { timeZone } })).fields).toHaveProperty('timeZone');
  expect(await emile.gql('{ me { timeZone } }')).toEqual({ me: { timeZone: 'UTC' } });
});
