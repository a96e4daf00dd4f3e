import { kept } from '../../components/core/progress.js';
import { defineSwitch } from '../../components/core/settings.js';
import { installFeature } from '../host/feature.js';
import { afterEachTurn } from '../host/hooks.js';
import { noteInSaves, takeNote } from '../host/moment-note.js';
import { Visit, type Note } from './visit.js';

installFeature('keep-progress', () => {
  const keepsAll = defineSwitch('keepProgress');
  let visit: Visit | undefined;
  const noteNow = (): Note | undefined => visit?.note();

  jQuery(document)
    .on(':passageinit', () => void (kept.progress = visit = undefined))
    .on(':passagestart', (event) => {
      const { tags } = (event as unknown as { passage: Passage }).passage;
      const note = takeNote() as Note | undefined;
      if (!note && !keepsAll() && !tags.includes('keep-progress')) return;
      kept.progress = visit = new Visit(note);
      noteInSaves(noteNow);
    });
  afterEachTurn(() => visit?.finishDrawing());
});
