import { link } from '../text.ts';
import { isHtml } from './html.ts';

// Every repetition is bounded or ends at its own marker, so that no text takes more than linear time.
const CODE_BLOCK = /\{(code|noformat)(?::([^{}\n]{0,200}))?\}([^]*?)(?:\{\1\}|$)/g;
const VERBATIM =
  /\{\{(.{1,300}?)\}\}(?!\})|\[([^[\]\n]{1,2000})\]|!([^\s!|][^!|\n]{0,300}\.\w{2,5})(?:\|[^!\n]{0,200})?!|https?:\/\/[^\s|\]]+/g;
const EFFECTS: [pattern: RegExp, replacement: string][] = [
  [/\{([*_+-])\}/g, '$1'],
  [/\{(?:color|anchor)(?::[^{}\n]{0,50})?\}/g, ''],
  [between('\\*'), '**$1**'],
  [between('-'), '~~$1~~'],
  [between('\\+'), '$1'],
  [/\\\\/g, '  \n'],
];

function between(mark: string): RegExp {
  const inner = `[^\\s${mark}](?:[^${mark}\\n]*[^\\s${mark}])?`;
  return new RegExp(`(?<![\\p{L}\\p{N}\\\\${mark}])${mark}(${inner})${mark}(?![\\p{L}\\p{N}${mark}])`, 'gu');
}

/** Jira's wiki markup as Markdown. Text from its HTML editor is left for `convertHtml`. */
export function jiraToMarkdown(markup: string): string {
  if (!markup || isHtml(markup)) return markup;
  return replaceAround(markup.replace(/\r\n?/g, '\n'), CODE_BLOCK, prose, ([, , options = '', code = '']) => {
    const language = /^(?:language=)?(\w+)(?:\||$)/.exec(options)?.[1] ?? '';
    const fence = code.includes('```') ? '~~~~' : '```';
    return `\n${fence}${language}\n${code.replace(/^\n|\n$/g, '')}\n${fence}\n`;
  });
}

function replaceAround(
  text: string,
  pattern: RegExp,
  outside: (text: string) => string,
  inside: (match: RegExpExecArray) => string,
): string {
  let result = '';
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    result += outside(text.slice(end, match.index)) + inside(match);
    end = match.index + match[0].length;
  }
  return result + outside(text.slice(end));
}

/** Quotes and panels open and close with the same tag, so every other part is within one. */
function prose(text: string): string {
  return text
    .split(/\{(?:quote|panel)(?::([^{}\n]{0,300}))?\}/)
    .map((part: string | undefined, index) => {
      if (index % 2 === 1) return /title=([^|]+)/.exec(part ?? '')?.[1]?.replace(/.+/, '\n\n**$&**') ?? '';
      const lines = (part ?? '').split('\n');
      const markdown = lines.map((each, at) => line(each, lines[at - 1])).join('\n');
      return index % 4 === 2 ? `\n\n> ${markdown.trim().replaceAll('\n', '\n> ')}\n\n` : markdown;
    })
    .join('');
}

function line(text: string, previous = ''): string {
  const [marker = '', level, bullets] = /^ {0,8}(?:h([1-6])\. ?|bq\. |([*#]{1,8}|-) )/.exec(text) ?? [];
  const rest = inline(text.slice(marker.length));
  if (level) return `${'#'.repeat(Number(level))} ${rest}`;
  if (bullets) {
    const indent = bullets.slice(0, -1).replaceAll('*', '  ').replaceAll('#', '   ');
    return `${indent}${bullets.endsWith('#') ? '1.' : '-'} ${rest}`;
  }
  if (marker) return `> ${rest}`;
  if (/^-{4,}$/.test(text.trim())) return '\n---';
  if (!text.startsWith('|')) return rest;

  const cells = rest.trim().split(/\|+/).slice(1);
  if (!cells.at(-1)) cells.pop();
  const row = `| ${cells.map((cell) => cell.trim()).join(' | ')} |`;
  return previous.startsWith('|') ? row : `\n${row}\n|${' --- |'.repeat(cells.length)}`;
}

function inline(text: string): string {
  // Code and links stand aside meanwhile, so that an effect can span them but not reach into them.
  const verbatim: string[] = [];
  const masked = text
    .replaceAll('\0', '')
    .replace(VERBATIM, (whole, code?: string, target?: string, image?: string) => {
      verbatim.push(code ? `\`${code}\`` : target ? reference(target) : (image ?? whole));
      return '\0';
    });
  verbatim.reverse();
  return EFFECTS.reduce(
    (result, [pattern, replacement]) => result.replace(pattern, replacement),
    masked,
  ).replaceAll('\0', () => verbatim.pop() ?? '');
}

function reference(target: string): string {
  if (target.startsWith('~')) return `@${target.slice(1).replace('accountid:', '')}`;
  if (target.startsWith('^')) return target.slice(1);
  const [name = '', url = name] = target.split('|');
  if (url.startsWith('mailto:')) return name === url ? url.slice(7) : `[${name}](${url})`;
  return /^https?:/.test(url) ? link(name, url) : `[${target}]`;
}
