// Also stands in for `node:crypto`, from which extwee takes this one function.

/** A browser has `crypto.randomUUID` only on secure pages, and the gallery may be hosted on any. */
export function randomUUID(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (mark, place: number) =>
    (mark === 'x' ? bytes[place]! % 16 : 8 + (bytes[place]! % 4)).toString(16),
  );
}
