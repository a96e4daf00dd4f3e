/** Appends the tags written in `text`, as in a `QBN` comment. If the text is malformed it throws, adding none. */
export function parseTagsInto(text: string, tags: string[]): string[] {
  const found: string[] = [];
  for (const [written, word, expression] of text
    .replace(/\r/g, '')
    .matchAll(/([\w-]+):((?:\\[ \t]*\n|.)*)|\S+/g)) {
    const code = expression?.replace(/\\[ \t]*\n/g, ' ').trim();
    if (word ? !code : !/^[\p{L}\d_-]+$/u.test(written)) throw new Error(`"${written.trim()}" is not a tag.`);
    found.push(word ? `${word}- ${code}` : written);
  }
  tags.push(...found);
  return tags;
}

/** The tags in a passage's `QBN` comments. A malformed comment is reported and left out. */
export function readCommentTags(
  text: string,
  onMalformed: (comment: string, error: unknown) => void,
): string[] {
  const tags: string[] = [];
  for (const [comment, body] of text.matchAll(/\/\*\s*QBN\s([^]*?)\*\//g)) {
    try {
      parseTagsInto(body!, tags);
    } catch (error) {
      onMalformed(comment, error);
    }
  }
  return tags;
}
