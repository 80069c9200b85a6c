import { cleanUp } from './scope.ts';
import { listenForMail } from './smtp.ts';

/** A real SMTP server, for as long as the test or the file lasts. */
export async function startMailServer() {
  const server = await listenForMail();
  cleanUp(server.stop);
  return server;
}
