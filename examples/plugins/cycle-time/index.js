// How long tasks take, from started to done: for each task, as a project's report, and as a badge for a README.
// PLUGINS_CYCLE_TIME_DAYS says how far back reports look; 90 by default.

/** @import { Graphql, Host, Plugin } from 'taskflow/plugin' */
import { migrations, storeOn } from './store.js';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

const typeDefs = `
  "How long a project's recent tasks took, from started to done."
  type CycleTimeReport {
    "How many tasks were finished."
    finished: Int!
    "Null when none was."
    medianHours: Float
    "Up to five that took longest."
    slowest: [Task!]!
  }
  extend type Task {
    "Hours from its first start until it was done. Null unless it was started and is done."
    cycleTimeHours: Float
  }
  extend type Query {
    "Sums up a project that you can see."
    cycleTime("The project." projectId: ID!): CycleTimeReport!
  }
  extend type Mutation {
    "Shows the project's median to anyone, or hides it again. For those who administer the project."
    cycleTimeBadgeSet("The project." projectId: ID!, "Whether to show it." published: Boolean!): Boolean!
  }`;

/**
 * The plugin's tables know no rights, so TaskFlow is asked first. It throws NOT_FOUND at a stranger.
 * @param {Graphql} graphql
 * @param {unknown} id
 * @returns {Promise<{ id: string, permissions: { administer: boolean } }>}
 */
async function visibleProject(graphql, id) {
  const query = 'query ($id: ID!) { project(id: $id) { id permissions { administer } } }';
  return (await graphql(query, { id })).project;
}

/** @typedef {ReturnType<typeof storeOn>} Store */

/**
 * @param {Host} host
 * @param {Store} store
 */
function listen(host, store) {
  host.on(['task.created', 'task.updated', 'task.moved'], async (event) => {
    if (event.task && event.after.status) await store.addStep(event);
  });
  host.on('project.deleted', ({ projectId }) => store.setBadge(projectId, false));
}

/**
 * @param {Host} host
 * @param {Store} store
 */
function serveRoutes(host, store) {
  host.route({
    method: 'GET',
    path: '/projects/{id}',
    summary: "Sum up how long a project's tasks take",
    async handler({ params, graphql }) {
      const project = await visibleProject(graphql, params.id);
      const { finished, medianHours } = await store.report(project.id);
      return { finished, median_hours: medianHours };
    },
  });
  host.route({
    method: 'GET',
    path: '/projects/{id}/badge',
    summary: 'Get a published median, as a shields.io endpoint badge',
    public: true,
    async handler({ params: { id = '' } }) {
      if (!UUID.test(id) || !(await store.hasBadge(id))) throw host.error('NOT_FOUND', 'no such badge');
      const { medianHours } = await store.report(id);
      const message = medianHours === null ? 'no data' : `${medianHours.toFixed(1)} h`;
      return { schemaVersion: 1, label: 'cycle time', message };
    },
  });
}

/**
 * @param {Host} host
 * @param {Store} store
 */
function extendSchema(host, store) {
  host.extendSchema({
    typeDefs,
    resolvers: {
      Task: { cycleTimeHours: (task, _, { load }) => load(store.hoursOf, task.id) },
      Query: {
        cycleTime: async (_, { projectId }, { graphql }) =>
          store.report((await visibleProject(graphql, projectId)).id),
      },
      Mutation: {
        async cycleTimeBadgeSet(_, { projectId, published }, { graphql, user }) {
          const { id, permissions } = await visibleProject(graphql, projectId);
          if (!permissions.administer) throw host.error('FORBIDDEN', 'you do not administer this project');
          await store.setBadge(id, published);
          host.log.info({ projectId: id, userId: user.id, published }, 'badge set');
          return published;
        },
      },
    },
  });
}

/** @type {Plugin} */
export default {
  name: 'cycle-time',
  version: '1.0.0',
  migrations,
  init(host) {
    const { days = '90' } = host.config;
    if (!/^[1-9]\d{0,3}$/.test(days)) throw new Error('PLUGINS_CYCLE_TIME_DAYS must be 1 to 9999');
    const store = storeOn(host.db, Number(days));
    listen(host, store);
    serveRoutes(host, store);
    extendSchema(host, store);
  },
  shutdown() {
    // The place to stop timers and close connections. `host.db` is closed for the plugin.
  },
};
