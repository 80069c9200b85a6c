import { createInterface } from 'node:readline';

/** The first line of standard input. An argument would show in the shell's history and the process list. */
export async function readPassword(): Promise<string> {
  const { stdin, stderr } = process;
  // With no `output`, what is typed is not echoed.
  const lines = createInterface({ input: stdin, terminal: stdin.isTTY });
  if (stdin.isTTY) stderr.write('Password: ');
  try {
    for await (const line of lines) return line;
    return '';
  } finally {
    lines.close();
    if (stdin.isTTY) stderr.write('\n');
  }
}
