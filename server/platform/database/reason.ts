import { messageOf } from '../errors.ts';

/**
 * Why a statement failed, without its values or its rows.
 * The ORM's message is "statement - reason", and then "\n - detail: " with the failing row.
 */
export function reasonOf(error: unknown): string {
  const { detail = '', hint = '' } = error as { detail?: string; hint?: string };
  const message = messageOf(error).replace(`\n - hint: ${hint}`, '').replace(`\n - detail: ${detail}`, '');
  return message.split(' - ').at(-1) ?? message;
}
