import { createElement } from '../../components/core/dom.js';
import { defineStrings } from '../../components/core/strings.js';
import { openDialog } from '../host/story.js';

const say = defineStrings({ confirmQuestion: 'Are you sure?', confirmYes: 'Okay', confirmNo: 'Cancel' });

const classes = 'simple-inventory confirmation tw-confirm';

/** Asks before a list's link acts. SugarCube has only one dialog, so a list that is in it asks in its own place. */
export function askFirst(list: HTMLElement, subject: string, onYes: () => void): void {
  const link = document.activeElement as HTMLElement;
  const isInDialog = Dialog.body().contains(list);
  const question = createElement('div', { class: isInDialog ? classes : undefined });
  function createAnswer(isYes: boolean): HTMLElement {
    const button = createElement(
      'button',
      { class: isYes ? 'confirm-yes' : 'confirm-no' },
      say(isYes ? 'confirmYes' : 'confirmNo'),
    );
    button.onclick = () => {
      question.remove();
      list.style.display = '';
      if (!isInDialog) Dialog.close();
      link.focus({ preventScroll: true });
      if (isYes) onYes();
    };
    return button;
  }
  const answers = [true, false].map(createAnswer);
  question.append(
    createElement('p', {}, subject),
    createElement('div', { class: 'confirmation-buttons' }, ...answers),
  );
  if (isInDialog) {
    question.prepend(createElement('strong', {}, say('confirmQuestion')));
    list.style.display = 'none';
    list.after(question);
  } else openDialog(say('confirmQuestion'), question, classes);
  answers[0]!.focus();
}
