// `$twineKit` holds what the kit itself saves. Change its format only together with a migration.
const format = 1;

type Section = Record<string, unknown>;

/** One part of `$twineKit`. It is made only when asked for with `create`, so an unused feature saves nothing. */
export function storedSection(
  name: 'objects' | 'counters',
  create: boolean,
  variables = State.variables,
): Section | undefined {
  if (create) variables.twineKit ??= { format };
  const stored = variables.twineKit as
    (Partial<Record<typeof name, Section>> & { format: number }) | undefined;
  if (stored && stored.format > format)
    throw new Error('this game was saved with a newer twine-kit than the story has.');
  return create ? (stored![name] ??= {}) : stored?.[name];
}
