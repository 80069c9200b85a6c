import { expect, it } from 'vitest';
import { freshDatabase, makeProject, makeTask, startApp, startDatabaseProxy } from '#harness';

const proxy = await startDatabaseProxy(await freshDatabase());
const app = await startApp({ DATABASE_URL: proxy.url });

const NESTED = `{
  projects {
    totalCount
    nodes {
      owner { name }
      collaborators { name }
      permissions { update }
      stats {
        total byAssignee { assignee { name } }
        burnUp { done } throughput { completed } cycleTime { p85 } ageing { days } workload { assignee { name } }
      }
      forecast { p85 }
      tasks(first: 10) {
        totalCount
        nodes { assignee { name } creator { name } project { name } permissions { delete } }
      }
    }
  }
}`;

async function statementsOver(projectCount: number) {
  const owner = await app.person();
  for (let made = 0; made < projectCount; made++) {
    const [project, assignee] = await Promise.all([makeProject(owner), app.person(`Helper ${made}`)]);
    await makeTask(owner, project, { assigneeId: assignee.id });
  }
  return proxy.countStatements(async () => {
    const { projects } = await owner.gql(NESTED);
    const assignees = projects.nodes.map((project) => project.tasks.nodes[0].assignee.name);
    expect(new Set(assignees).size).toBe(projectCount);
  });
}

it('runs as many SQL statements for a nested query over 50 projects as over 2', async () => {
  const few = await statementsOver(2);
  expect(few).toBeGreaterThan(0);
  expect(await statementsOver(50)).toBe(few);
});
