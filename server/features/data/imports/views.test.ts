import { expect, it } from 'vitest';
import { fetchExport, makeBoard, makeImport, send, setMember, startApp } from '#harness';

const app = await startApp();
const [ana, ben] = [await app.person('Ana'), await app.person('Ben')];

it("points views at the target's columns and labels, and leaves out one whose column has no place", async () => {
  const board = await makeBoard(ana);
  const review = await board.addColumn('Review', 'in_progress');
  const label = await send(ana, 'POST', `${board.path}/labels`, { name: 'Soil' });
  const queries = {
    Busy: `status=${board.doing.id}%2C${review.id}&unfold=${label.id}`,
    Open: `status=${board.todo.id}&fold=${review.id}`,
  };
  for (const [name, query] of Object.entries(queries))
    await send(ana, 'POST', `${board.path}/views`, { name, query, shared: true });
  const { bytes } = await fetchExport(ana, board);
  async function viewsOf({ id }) {
    const { project } = await ana.gql(
      `{ project(id: "${id}") { columns { id name } labels { id name } savedViews { query } } }`,
    );
    const names = new Map([...project.columns, ...project.labels].map(({ id, name }) => [id, name]));
    return project.savedViews.map(({ query }) =>
      query.replace(/[\da-f-]{36}/g, (id) => names.get(id) ?? '?'),
    );
  }

  expect(await viewsOf(await makeImport(ana, bytes))).toEqual([
    'status=In progress%2CReview&unfold=Soil',
    'status=To do&fold=Review',
  ]);

  const other = await makeBoard(ana);
  await setMember(ana, other, ben, 'editor');
  const { warnings } = await makeImport(ben, bytes, { project_id: other.id });
  expect(await viewsOf(other)).toEqual(['status=To do&fold=?']);
  expect(warnings).toContainEqual(expect.stringContaining('Busy'));
});
