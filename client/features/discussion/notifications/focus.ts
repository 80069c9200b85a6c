// The keyboard's place in the inbox is the browser's own focus, on the links that carry `data-notification`.
import { underPointer } from '@/shared/pointer.ts';

const links = (): HTMLElement[] => [...document.querySelectorAll<HTMLElement>('[data-notification]')];

const linkAt = (element: Element | null): HTMLElement | undefined =>
  links().find((link) => link.closest('li')?.contains(element));

/** That of the row with the focus, or else of the one that is open. */
const currentLink = (): HTMLElement | undefined =>
  linkAt(document.activeElement) ?? links().find(({ ariaCurrent }) => ariaCurrent === 'true');

/** The entry that a shortcut means. */
export const currentEntryId = (): string | undefined =>
  (linkAt(underPointer()) ?? currentLink())?.dataset.notification;

export function focusNeighbour(step: 1 | -1): void {
  const [all, current] = [links(), currentLink()];
  all[current ? all.indexOf(current) + step : 0]?.focus();
}

/** For an entry that is about to leave the list, and would take the focus with it. */
export function moveFocusFrom(id: string): void {
  for (const step of [1, -1] as const) if (currentLink()?.dataset.notification === id) focusNeighbour(step);
}
