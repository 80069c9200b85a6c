import { type EditorView, WidgetType } from '@codemirror/view';
import type { AttachedImage } from '#common/markdown/images';
import { t } from '@/shared/i18n.ts';
import { showImage } from '@/shared/ui/attachedImages.ts';
import { prefixOf } from './lists.ts';

const span = (properties: Partial<HTMLSpanElement>): HTMLSpanElement =>
  Object.assign(document.createElement('span'), properties);

/** A list item's number, or its bullet if it has none. */
export class Marker extends WidgetType {
  constructor(private readonly number: string) {
    super();
  }

  override eq({ number }: Marker): boolean {
    return number === this.number;
  }

  override toDOM(): HTMLElement {
    return span({ className: this.number ? 'cm-marker' : 'cm-marker cm-bullet', textContent: this.number });
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

export class Checkbox extends WidgetType {
  constructor(private readonly isTicked: boolean) {
    super();
  }

  override eq({ isTicked }: Checkbox): boolean {
    return isTicked === this.isTicked;
  }

  /** It is no stop for Tab, which leaves the field. The keyboard edits the box as text. */
  override toDOM(view: EditorView): HTMLElement {
    const input = document.createElement('input');
    Object.assign(input, {
      type: 'checkbox',
      checked: this.isTicked,
      tabIndex: -1,
      ariaLabel: t('editor.ticked'),
    });
    const marker = span({ className: 'cm-marker' });
    marker.append(input);
    marker.addEventListener('mousedown', (event) => event.preventDefault());
    marker.addEventListener('click', (event) => {
      event.preventDefault();
      if (view.state.readOnly) return;
      const { box, end } = prefixOf(view.state.doc.lineAt(view.posAtDOM(marker)));
      const from = end - box.length + 1;
      view.dispatch({ changes: { from, to: from + 1, insert: this.isTicked ? ' ' : 'x' } });
      view.focus();
    });
    return marker;
  }
}

export class Picture extends WidgetType {
  constructor(private readonly image: AttachedImage) {
    super();
  }

  override eq({ image }: Picture): boolean {
    return image.id === this.image.id && image.name === this.image.name;
  }

  override toDOM(view: EditorView): HTMLElement {
    const frame = span({ textContent: this.image.name });
    frame.dataset.attachment = this.image.id;
    frame.addEventListener('load', () => view.requestMeasure(), { capture: true });
    showImage(frame);
    return frame;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}
