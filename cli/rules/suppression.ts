import { addTo, countUpTo } from '../collections.js';
import type { PassageFacts, Span } from '../facts/passage-facts.js';
import type { ProblemAt } from '../findings.js';
import type { Scope } from './scope.js';

type Ignore = PassageFacts['directives'][number];

function spanAround<Kind extends Span>(spans: Kind[], at: number): Kind | undefined {
  const span = spans[countUpTo(spans, at) - 1];
  return span && at < span.end ? span : undefined;
}

/** Drops the problems that comments suppress, and adds one for each comment that suppressed nothing. */
export function applySuppressions(problems: ProblemAt[], scope: Scope): ProblemAt[] {
  const { directives, skipped } = scope.facts;
  const visible = problems.filter(({ at }) => !spanAround(skipped, at));
  const ignores = directives.filter(({ ignored }) => ignored);
  if (!ignores.length) return visible;

  const faulty = new Set(visible.map(({ at }) => spanAround(scope.facts.items, at)));
  const items = scope.facts.items.filter((item) =>
    item.isIncidental ? faulty.has(item) : !item.proseName || !scope.isPlainWord(item.proseName, item.at),
  );
  const covering = new Map<Span | undefined, Ignore[]>();
  for (const ignore of ignores) addTo(covering, items[countUpTo(items, ignore.at)], ignore);

  const unused = new Set(ignores);
  const kept = visible.filter(({ rule, at, isInTags }) => {
    const item = spanAround(items, at);
    const matching = isInTags
      ? ignores.filter(({ ignored }) => ignored!.includes(rule))
      : (item && covering.get(item))?.filter(({ ignored }) => !ignored!.length || ignored!.includes(rule));
    for (const ignore of matching ?? []) unused.delete(ignore);
    return !matching?.length;
  });
  const message =
    'This comment suppresses nothing. Remove it, or move it to just before what it should cover.';
  return [...kept, ...[...unused].map(({ at }): ProblemAt => ({ rule: 'unused-ignore', message, at }))];
}
