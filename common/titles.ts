const LIST_MARKER = /^(?:[-*•]|\d{1,3}[.)])\s+(?:\[[ xX]\]\s+)?/;

/** A title for each line of a text. A pasted list loses its bullets and numbers. */
export function titlesIn(text: string): string[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.length > 1 ? lines.map((line) => line.replace(LIST_MARKER, '')) : lines;
}
