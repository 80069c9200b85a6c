import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** An address such as `550-to-recipient@…` or `451-to-message@…` names the answer that it gets. */
function refusalOf(address: string, step: string) {
  const code = new RegExp(`^(\\d{3})-to-${step}@`).exec(address)?.[1];
  return code ? Object.assign(new Error(address), { responseCode: Number(code) }) : undefined;
}

/** A real SMTP server on loopback. Start the app with its `settings`. The caller stops it. */
export async function listenForMail() {
  const received: (ParsedMail & { recipients: string[] })[] = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _, done) => done(refusalOf(address, 'recipient')),
    onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        const refusal = refusalOf(recipients.join(), 'message');
        if (!refusal) received.push({ ...mail, recipients });
        done(refusal);
      }, done);
    },
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.server.address() as AddressInfo;
  return {
    settings: { SMTP_URL: `smtp://127.0.0.1:${port}`, MAIL_FROM: 'TaskFlow <tasks@example.com>' },
    /** What has arrived for this person so far. */
    to: ({ email }: { email: string }) => received.filter(({ recipients }) => recipients.includes(email)),
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
