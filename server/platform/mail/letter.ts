import { escape } from 'es-toolkit';

/** A mail as plain text. Nothing in it is read as markup, so it may hold what people wrote. */
export interface Letter {
  to: { name: string; email: string };
  subject: string;
  paragraphs: string[];
  /** Someone's own words, set apart after the paragraphs. */
  quote?: string;
  action?: Link;
  /** Where to stop such mail. It is the footer, and the `List-Unsubscribe` header. */
  unsubscribe?: Link;
}

interface Link {
  label: string;
  url: string;
}

export function asText({ paragraphs, quote, action, unsubscribe }: Letter): string {
  const links = [action, unsubscribe].map((link) => link && `${link.label}: ${link.url}`);
  return [...paragraphs, quote?.replace(/^/gm, '> '), ...links].filter(Boolean).join('\n\n');
}

// Mail programs drop style sheets.
const STYLES = {
  body: 'max-width:560px;font:15px/1.5 system-ui,sans-serif',
  quote: 'margin:16px 0;padding-left:12px;border-left:3px solid #cfd0d6',
  action:
    'display:inline-block;padding:8px 14px;border-radius:6px;background:#4f56d3;color:#fff;text-decoration:none',
  footer: 'font-size:12px;color:#5d606b',
};

const lines = (text: string): string => escape(text).replace(/\r?\n/g, '<br>');
const linkTo = ({ label, url }: Link, style: string): string =>
  `<p><a href="${escape(url)}" style="${style}">${escape(label)}</a></p>`;

export function asHtml({ paragraphs, quote, action, unsubscribe }: Letter): string {
  const parts = [
    ...paragraphs.map((text) => `<p dir="auto">${lines(text)}</p>`),
    quote && `<blockquote dir="auto" style="${STYLES.quote}">${lines(quote)}</blockquote>`,
    action && linkTo(action, STYLES.action),
    unsubscribe && linkTo(unsubscribe, STYLES.footer),
  ];
  return `<div style="${STYLES.body}">${parts.filter(Boolean).join('\n')}</div>`;
}
