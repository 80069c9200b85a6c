// What the server has, asked as a person.

export const read = async (person, { id }) => (await person.rest('GET', `/api/tasks/${id}`)).body;
export const tasksOf = async (person, { id }) =>
  (await person.rest('GET', `/api/projects/${id}/tasks`)).body.tasks;

export async function historyOf(person, { id }) {
  const query =
    'query ($id: ID!) { project(id: $id) { history(first: 100) { nodes { type subjectName } } } }';
  const { nodes } = (await person.gql(query, { id })).project.history;
  return nodes
    .map(({ type, subjectName }) => (type.startsWith('comment') ? type : `${type} ${subjectName}`))
    .reverse();
}
