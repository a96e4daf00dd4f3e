// What every format leaves on the page, as Twine published it.
import type { PassageFacts } from '../components/core/host.js';

export const passages = (): PassageFacts[] =>
  Array.from(document.querySelectorAll('tw-passagedata'), (passage) => ({
    name: passage.getAttribute('name') ?? '',
    tags: passage.getAttribute('tags')?.match(/\S+/g) ?? [],
  }));

export const isTestMode = (): boolean => !!document.querySelector('tw-storydata[options~=debug]');
