// The keyboard's place among tasks is the browser's own focus, on the links that carry `data-task`.

const linksIn = (scope: ParentNode | null | undefined): HTMLElement[] => [
  ...(scope?.querySelectorAll<HTMLElement>('[data-task]') ?? []),
];

const focusedLink = (): HTMLElement | undefined => linksIn(document.activeElement?.closest('li'))[0];

export const focusedTaskId = (): string | undefined => focusedLink()?.dataset.task;

/** Returns whether the task is in the page. */
export function focusTask(id: string): boolean {
  const link = linksIn(document).find(({ dataset }) => dataset.task === id);
  link?.focus();
  return link !== undefined;
}

/** Steps along the list that has the focus, or else enters the first list. */
export function focusNeighbour(step: 1 | -1): void {
  const current = focusedLink() ?? linksIn(document).find(({ ariaCurrent }) => ariaCurrent === 'true');
  const links = linksIn(current?.closest('ul') ?? document);
  const next = current ? links[links.indexOf(current) + step] : links[0];
  next?.focus({ preventScroll: true });
  next?.closest('li')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}
