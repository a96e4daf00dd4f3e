// Places passages on Twine's map, where they would otherwise lie in one heap.

interface Passage {
  name: string;
  text: string;
}

const margin = 100;
const spacing = 175;
const widestRow = 6;

/** The passages that a text may lead to: any that it names in a link or in quotes. */
function namesIn(text: string): string[] {
  const linked = [...text.matchAll(/\[\[(.*?)\]/g)].flatMap(([, link]) => link!.split(/\||->|<-/));
  const quoted = [...text.matchAll(/"([^"\n]*)"/g)].map(([, name]) => name!);
  return [...linked, ...quoted].map((name) => name.trim());
}

/** The start, then a group for each step away from it, and last whatever no passage names. */
function groupBySteps(passages: Passage[], start: string): Passage[][] {
  const waiting = new Map(passages.map((passage) => [passage.name, passage]));
  function take(name: string): Passage[] {
    const passage = waiting.get(name);
    waiting.delete(name);
    return passage ? [passage] : [];
  }
  const groups: Passage[][] = [];
  for (
    let group = take(start);
    group.length;
    group = group.flatMap(({ text }) => namesIn(text).flatMap(take))
  )
    groups.push(group);
  return [...groups, [...waiting.values()]];
}

/** Each passage's `position`, by name. */
export function layOut(passages: Passage[], start: string): Map<string, string> {
  const rows = groupBySteps(passages, start).flatMap((group) =>
    Array.from({ length: Math.ceil(group.length / widestRow) }, (_, row) =>
      group.slice(row * widestRow, (row + 1) * widestRow),
    ),
  );
  return new Map(
    rows.flatMap((row, down) =>
      row.map(({ name }, across) => [name, `${margin + across * spacing},${margin + down * spacing}`]),
    ),
  );
}
