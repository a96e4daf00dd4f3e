import { isBlank } from '../../components/core/dom.js';
import { isRestoring } from '../../components/core/progress.js';
import { showNotice } from '../../components/notice/notices.js';
import { readTime } from '../../components/notice/tw-notice.js';
import { quote } from '../../models/input.js';
import { isForeignMacro } from '../host/macro-table.js';
import type { MacroDefinition } from '../host/macros.js';
import { renderMarkup } from '../host/markup.js';
import { Scope } from '../host/scope.js';

/** The members of a `:notify` event. */
interface Request {
  message?: unknown;
  delay?: unknown;
  class?: unknown;
  scope?: Scope;
}

function show({ message, delay, class: given, scope }: Request): void {
  if (typeof message !== 'string' || !message.trim() || isRestoring()) return;
  const content = new DocumentFragment();
  if (scope) scope.draw(content, message.trim());
  else renderMarkup(content, message.trim());
  if (isBlank(content)) return;
  const classes = [given || ''].flat(Infinity).join(' ').match(/\S+/g) ?? [];
  showNotice([content], { time: readTime(delay), classes });
}

/** Where the story has a `<<notify>>` of its own, the event is that one's too. */
export const onNotifyEvent = (event: object): void => void (isForeignMacro('notify') || show(event));

/** It goes by way of the event, which a story may listen for. */
function send(request: Request): void {
  if (isForeignMacro('notify')) show(request);
  else jQuery(document).trigger({ type: ':notify', ...request } as unknown as JQuery.Event);
}

export const notify = (message: unknown, delay?: unknown, classes?: unknown): void =>
  send({ message, delay, class: classes });

export const notifyMacro: MacroDefinition = {
  tags: [],
  handler(macro) {
    const classes = [...macro.args];
    const time = /^\s*[-.]?\d/.test(String(classes[0])) ? classes.shift() : undefined;
    if (time && !readTime(time))
      throw new Error(`the time must be milliseconds, or such as 2s, not ${quote(time)}.`);
    send({
      message: macro.payload[0].contents,
      delay: readTime(time),
      class: classes,
      scope: new Scope(macro),
    });
  },
};
