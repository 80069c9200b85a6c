import { graphql } from '#generated';
import { searchQuery } from '#platform/rest/list-query';
import { route } from '#platform/rest/route';
import { restUserList } from '#features/identity/users';

const tag = 'Notifications';

export const watcherRoutes = [
  route({
    method: 'GET',
    path: '/api/tasks/{id}/watchers',
    name: 'listWatchers',
    tag,
    summary: "List who is notified of a task's comments",
    query: searchQuery,
    response: restUserList,
    operation: graphql(`
      query ListWatchers($id: ID!, $search: String) {
        task(id: $id) {
          watchers(search: $search) {
            ...RestUser
          }
        }
      }
    `),
    variables: ({ params, query }) => ({ ...params, search: query.s }),
    reply: ({ task }) => ({ users: task.watchers }),
  }),
  route({
    method: 'PUT',
    path: '/api/tasks/{id}/watch',
    name: 'watchTask',
    tag,
    summary: 'Watch a task',
    operation: graphql(`
      mutation WatchTask($id: ID!) {
        taskWatch(id: $id) {
          task {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
  }),
  route({
    method: 'DELETE',
    path: '/api/tasks/{id}/watch',
    name: 'unwatchTask',
    tag,
    summary: 'Stop watching a task',
    operation: graphql(`
      mutation UnwatchTask($id: ID!) {
        taskUnwatch(id: $id) {
          task {
            id
          }
        }
      }
    `),
    variables: ({ params }) => params,
  }),
];
