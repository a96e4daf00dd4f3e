/** Negative, zero or positive, comparing as many parts as `b` has. */
export function compareVersions(a: string, b: string): number {
  const parts = a.split('.');
  return b.split('.').reduce((order, part, index) => order || parseInt(parts[index]!) - parseInt(part), 0);
}

/** Whether a version fits a range such as `^1.2`, `~1.2.3`, `1.x`, `>=1.2 <3` or `1 || 2`. */
export function satisfies(version: string, range: string): boolean {
  const fits = (comparator: string): boolean => {
    const [, operator = '=', wanted] =
      /^([~^=]|[<>]=?)?v?(\d+(?:\.\d+){0,2})(?:\.[x*])*$/i.exec(comparator) ?? [];
    if (!wanted) throw new Error(`"${range}" is not a version range, such as "^1.2".`);
    const order = compareVersions(version, wanted);
    // `~` holds the first two parts. Unlike npm's, `^` holds only the first even below 1.0, where the kit breaks nothing.
    const held = (operator === '^' ? /^\d+/ : /^\d+(\.\d+)?/).exec(wanted)![0];
    return /[~^]/.test(operator)
      ? order >= 0 && !compareVersions(version, held)
      : operator.includes('<=>'[Math.sign(order) + 1]!);
  };
  return range.split('||').some((all) =>
    all
      .trim()
      .replace(/(\D) +(?=\d)/g, '$1')
      .split(/ +/)
      .every(fits),
  );
}
