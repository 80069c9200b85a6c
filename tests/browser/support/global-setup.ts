import { Teardown } from '#platform/teardown';
import { startThrowawayPostgres } from '#harness/throwaway-postgres';
import { jwtSecret, serve } from './serve.ts';

/** Runs the built `taskflow` command on a throwaway database. Each test makes its own people. */
export default async function setUp() {
  const teardown = new Teardown();
  try {
    const { url: databaseUrl, dataDir } = await startThrowawayPostgres(teardown);
    const url = await serve(dataDir, { DATABASE_URL: databaseUrl }, teardown);
    process.env.TASKFLOW_SITE = JSON.stringify({ url, databaseUrl, jwtSecret });
  } catch (error) {
    await teardown.run();
    throw error;
  }
  return () => teardown.run();
}
