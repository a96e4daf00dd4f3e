import { escapeHtml } from '../../stories/gallery/support/escape-html.js';

/** HTML that is ready for the page. */
export class Markup {
  constructor(readonly html: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

function toHtml(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (Array.isArray(content)) return content.map(toHtml).join('');
  return content === false || content === undefined ? '' : escapeHtml(String(content));
}

/** A template whose values are escaped, unless they are `Markup` already. */
export const markup = (strings: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(String.raw({ raw: strings }, ...values.map(toHtml)));
