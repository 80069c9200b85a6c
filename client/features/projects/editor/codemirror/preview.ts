// Shows Markdown's formatting in the text itself. It only decorates, and only what is in sight.
import { syntaxTree } from '@codemirror/language';
import { type EditorState, type Extension, Facet, type Range } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, ViewPlugin, type WidgetType } from '@codemirror/view';
import type { SyntaxNode } from '@lezer/common';
import { handlesAt } from '#common/markdown/handles';
import { imageAt } from '#common/markdown/images';
import type { Mentions } from '#common/markdown/index';
import { isLiteral } from './language.ts';
import { prefixOf } from './lists.ts';
import { Checkbox, Marker, Picture } from './widgets.ts';

type Span = { from: number; to: number };

/** The handles to show as mentions. */
export const mentionNames = Facet.define<Mentions>();

const [DIMMED, LINK, MENTION] = ['cm-mark', 'cm-link', 'cm-mention'].map((name) =>
  Decoration.mark({ class: name }),
) as [Decoration, Decoration, Decoration];
const OWN_DIRECTION = Decoration.line({ attributes: { dir: 'auto' } });

const TAGS: Record<string, string> = {
  StrongEmphasis: 'strong',
  Emphasis: 'em',
  Strikethrough: 's',
  InlineCode: 'code',
};
const LINES: Record<string, string> = {
  Blockquote: 'cm-quote',
  FencedCode: 'cm-code',
  CodeBlock: 'cm-code',
  Table: 'cm-table',
};

/** Collects the decorations of one stretch of the text. */
class Painter {
  readonly ranges: Range<Decoration>[] = [];

  constructor(
    private readonly state: EditorState,
    private readonly shown: Span,
  ) {
    this.lines(shown, OWN_DIRECTION);
    syntaxTree(state).iterate({ ...shown, enter: ({ node }) => this.paint(node) });
    this.mentions();
  }

  /** Returns whether to go on to the node's children. */
  private paint(node: SyntaxNode): boolean {
    const { name, parent } = node;
    if (name in TAGS) this.mark(node, Decoration.mark({ tagName: TAGS[name] }));
    else if (name in LINES) this.lines(node, Decoration.line({ class: LINES[name] }));
    else if (name.includes('Heading')) this.heading(node);
    else if (name === 'Image' && this.image(node)) return false;
    else if (name === 'Link' || name === 'Image') this.link(node);
    else if (name === 'ListMark') this.item(node);
    else if (name === 'QuoteMark') this.blockMark(node);
    else if (name === 'URL' && !/^(Link|Image)$/.test(parent?.name ?? '')) this.mark(node, LINK);
    else if (parent && parent.name in TAGS && name.endsWith('Mark')) this.syntax(node, parent);
    else if (/^(CodeMark|CodeInfo|HorizontalRule|TableDelimiter)$/.test(name)) this.mark(node, DIMMED);
    return true;
  }

  private hasCaret({ from, to }: Span): boolean {
    const { anchor, head } = this.state.selection.main;
    return [anchor, head].some((at) => from <= at && at <= to);
  }

  private mark({ from, to }: Span, decoration: Decoration): void {
    if (from < to) this.ranges.push(decoration.range(from, to));
  }

  private lines({ from, to }: Span, decoration: Decoration): void {
    for (let at = Math.max(from, this.shown.from); at <= Math.min(to, this.shown.to);) {
      const line = this.state.doc.lineAt(at);
      this.ranges.push(decoration.range(line.from));
      at = line.to + 1;
    }
  }

  /** Hidden, or dimmed while the caret is in its `owner`. The end of a line cannot be hidden. */
  private syntax(span: Span, owner: Span, widget?: WidgetType): void {
    const isShown = this.hasCaret(owner) || span.to > this.state.doc.lineAt(span.from).to;
    this.mark(span, isShown ? DIMMED : Decoration.replace({ widget }));
  }

  private blockMark({ from, to }: Span): void {
    const space = this.state.sliceDoc(to, to + 1) === ' ' ? 1 : 0;
    this.syntax({ from, to: to + space }, this.state.doc.lineAt(from));
  }

  private heading(node: SyntaxNode): void {
    const marks = node.getChildren('HeaderMark');
    const underline = node.name.startsWith('Setext') ? marks[0] : undefined;
    // The dash that starts a list would flash the line above it as a heading.
    if (underline && this.hasCaret(this.state.doc.lineAt(underline.from))) return;
    this.lines(
      node,
      Decoration.line({ class: /[12]$/.test(node.name) ? 'cm-heading cm-title' : 'cm-heading' }),
    );
    if (underline) this.mark(underline, DIMMED);
    else for (const mark of marks) this.blockMark(mark);
  }

  private link(node: SyntaxNode): void {
    const [open, close] = node.getChildren('LinkMark');
    // With no words, nothing would be left to see.
    if (!open || !close || open.to === close.from || !node.getChild('URL')) return;
    this.mark({ from: open.to, to: close.from }, LINK);
    this.syntax({ from: open.to - 1, to: open.to }, node);
    this.syntax({ from: close.from, to: node.to }, node);
  }

  private image(node: SyntaxNode): boolean {
    const image = imageAt(this.state.sliceDoc(node.from, node.to), 0);
    if (!image) return false;
    this.syntax(node, node);
    this.ranges.push(Decoration.widget({ widget: new Picture(image), side: -1 }).range(node.to));
    return true;
  }

  private item(mark: SyntaxNode): void {
    const line = this.state.doc.lineAt(mark.from);
    const { quotes, indent, marker, box, end } = prefixOf(line);
    const from = line.from + quotes.length;
    if (!marker || mark.from !== from + indent.length) return;
    let depth = 0;
    for (let node = mark.parent; node; node = node.parent) if (node.name === 'ListItem') depth++;
    if (!quotes)
      this.lines(line, Decoration.line({ class: 'cm-item', attributes: { style: `--depth: ${depth}` } }));
    const widget = box
      ? new Checkbox(box[1] !== ' ')
      : new Marker(/\d/.test(marker) ? `${marker.trim()} ` : '');
    const prefix = { from: quotes ? mark.from : from, to: end };
    this.syntax(prefix, { from, to: end - 1 }, widget);
  }

  private mentions(): void {
    const text = this.state.sliceDoc(this.shown.from, this.shown.to);
    const isKnown = (handle: string): boolean =>
      this.state.facet(mentionNames).some((names) => names.get(handle.toLowerCase()));
    for (const { index } of text.matchAll(/@/g)) {
      const [from, handle] = [this.shown.from + index, handlesAt(text, index).find(isKnown)];
      if (handle && !isLiteral(this.state, from)) this.mark({ from, to: from + 1 + handle.length }, MENTION);
    }
  }
}

const decorate = ({ state, viewport }: EditorView): DecorationSet =>
  Decoration.set(new Painter(state, { from: viewport.from, to: viewport.to }).ranges, true);

export const livePreview: Extension = [
  EditorView.perLineTextDirection.of(true),
  ViewPlugin.define(
    (view) => ({
      decorations: decorate(view),
      update({ transactions, viewportChanged }) {
        if (transactions.length > 0 || viewportChanged) this.decorations = decorate(view);
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
];
