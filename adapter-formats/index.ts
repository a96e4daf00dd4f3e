// Joins the kit to whichever of these formats is running it.
import { useHost } from '../components/core/binding.js';
import { host, storyLink } from '../components/core/host.js';
import { messageOf } from '../models/input.js';
import { chapbookHost } from './chapbook.js';
import { harloweHost } from './harlowe.js';
import { snowmanHost } from './snowman.js';

function join(): void {
  let cause = '';
  try {
    // Snowman 2.0 has a `require` of its own, which is not Harlowe's.
    const found = chapbookHost() ?? snowmanHost() ?? harloweHost();
    if (found) return useHost(found);
  } catch (error) {
    cause = ` (${messageOf(error)})`;
  }
  const story = document.querySelector('tw-storydata');
  const format = story?.getAttribute('format');
  if (!/^(harlowe|chapbook|snowman)$/i.test(format ?? '')) return;
  storyLink.isUnreachable = true;
  console.warn(
    `twine-kit cannot reach the workings of ${format} ${story!.getAttribute('format-version')}${cause}. Its elements still draw, but "deal" will not work, nor will "bind" without TwineKit.connect.`,
  );
}

if (!host() && !storyLink.isUnreachable) join();
