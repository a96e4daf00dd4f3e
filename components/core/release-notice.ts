import { compareVersions } from '../../models/semver.js';
import releases from '../../releases.json' with { type: 'json' };
import { createElement } from './dom.js';
import { kitVersion } from './version.js';

/** Records this version for the story, and returns the one that it last ran with. */
function swapVersion(story: Element): string | null | undefined {
  const key = `twine-kit ${story.getAttribute('ifid')}`;
  try {
    const last = localStorage.getItem(key);
    localStorage.setItem(key, kitVersion);
    return last;
  } catch {
    // Without storage it could not be shown only once.
  }
}

/** In Twine's Test mode, tells the author once what has changed since the version that the story last ran with. */
export function showReleaseNotice(): void {
  const story = document.querySelector('tw-storydata[options~=debug]');
  const last = story && swapVersion(story);
  if (!last || last === kitVersion) return;
  const news = releases
    .filter(({ version }) => compareVersions(version, last) > 0)
    .flatMap(({ version, changes, needsAttention }) => [
      createElement('b', {}, `${version}${needsAttention ? ' (needs your attention)' : ''}`),
      createElement('ul', {}, ...changes.map((change) => createElement('li', {}, change))),
    ]);
  const close = createElement('button', {}, 'OK');
  const style =
    'position:fixed;top:1em;z-index:999999;max-height:80vh;overflow:auto;font:16px/1.4 sans-serif';
  const notice = createElement(
    'dialog',
    { class: 'tw-release-notice', open: '', style },
    createElement('p', {}, `twine-kit has changed from ${last} to ${kitVersion}.`),
    ...news,
    close,
  );
  close.onclick = () => notice.remove();
  document.body.append(notice);
}
