// The keyboard's place among tasks is the browser's own focus, on the links that carry `data-task`.
import { delay } from 'es-toolkit';

const RENDER_WAIT_MS = 50;

const linksIn = (scope: ParentNode | null | undefined): HTMLElement[] => [
  ...(scope?.querySelectorAll<HTMLElement>('[data-task]') ?? []),
];

/** The link of the row or card that holds the element. */
export const linkAt = (element: Element | null): HTMLElement | undefined =>
  linksIn(element?.closest('li'))[0];

export const linkOf = (id: string): HTMLElement | undefined =>
  linksIn(document).find(({ dataset }) => dataset.task === id);

/** Those that the arrow keys step through: its own list's, and those of the lists with the same `data-series`. */
function linksAround(link: HTMLElement | undefined): HTMLElement[] {
  const series = link?.closest<HTMLElement>('[data-series]')?.dataset.series;
  if (!series) return linksIn(link?.closest('ul') ?? document);
  return [...document.querySelectorAll(`[data-series="${series}"]`)].flatMap(linksIn);
}

export const focusedTaskId = (): string | undefined => linkAt(document.activeElement)?.dataset.task;

/** Returns whether the task is in the page. */
export function focusTask(id: string): boolean {
  const link = linkOf(id);
  link?.focus();
  return link !== undefined;
}

/** Steps along the list that has the focus, or else enters the first list. */
export function focusNeighbour(step: 1 | -1): void {
  const current =
    linkAt(document.activeElement) ?? linksIn(document).find(({ ariaCurrent }) => ariaCurrent === 'true');
  const links = linksAround(current);
  const next = current ? links[links.indexOf(current) + step] : links[0];
  next?.focus({ preventScroll: true });
  next?.closest('li')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

/** For a link that is about to leave the page. The focus follows its task into another group, or goes to a neighbour. */
export function keepFocus(link: HTMLElement | null): void {
  if (!link || link !== linkAt(document.activeElement)) return;
  const { top, bottom } = link.getBoundingClientRect();
  // It has only been scrolled out of the page.
  if (bottom < 0 || top > innerHeight) return;
  const links = linksAround(link);
  const neighbours = [links[links.indexOf(link) + 1], links[links.indexOf(link) - 1]];
  const isLost = (): boolean => document.activeElement === document.body;
  const follow = (): void => linkOf(link.dataset.task ?? '')?.focus({ preventScroll: true });
  queueMicrotask(() => isLost() && follow());
  // A group that was empty takes a moment to show.
  void delay(RENDER_WAIT_MS).then(() => {
    if (isLost()) follow();
    if (isLost()) neighbours.find((each) => each?.isConnected)?.focus({ preventScroll: true });
  });
}
