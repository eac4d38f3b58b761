import type { XmlElement } from '@rgrove/parse-xml';
import { isBlank } from './options';
import { isElement, isText } from './parse';

export type XmlEvent =
  | { readonly kind: 'start'; readonly element: XmlElement }
  | { readonly kind: 'end' }
  | { readonly kind: 'text'; readonly text: string };

/** What lies inside an element, then its end, as a stream. Past that it gives the end again. */
export class Events {
  private readonly events: XmlEvent[] = [];
  private at = 0;

  constructor(root: XmlElement) {
    this.addContents(root);
  }

  private addContents(element: XmlElement): void {
    for (const child of element.children) {
      if (isText(child)) this.events.push({ kind: 'text', text: child.text });
      if (!isElement(child)) continue;
      this.events.push({ kind: 'start', element: child });
      this.addContents(child);
    }
    this.events.push({ kind: 'end' });
  }

  peek(): XmlEvent {
    return this.events[this.at];
  }

  next(): XmlEvent {
    const event = this.peek();
    if (this.at < this.events.length - 1) this.at++;
    return event;
  }

  skipBlank(): void {
    const event = this.peek();
    if (event.kind === 'text' && isBlank(event.text)) this.next();
  }

  acceptEnd(): boolean {
    const isEnd = this.peek().kind === 'end';
    if (isEnd) this.next();
    return isEnd;
  }

  /** Passes the rest of the open element and its end, and gives it as markup in which nothing is escaped. */
  restAsMarkup(): string {
    let markup = '';
    for (let event = this.next(); event.kind !== 'end'; event = this.next()) {
      if (event.kind === 'text') markup += event.text;
      else {
        const { name, attributes } = event.element;
        const spelled = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
        markup += `<${name}${spelled.join('')}>${this.restAsMarkup()}</${name}>`;
      }
    }
    return markup;
  }
}
