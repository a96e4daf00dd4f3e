toc_build:
  usage: '<<toc_build [attributes]>>'
  description: Lists the entries of the current passage, or its headings if it has none. Attributes are `headings`, `align`, `label`, `for` and any HTML attribute.
toc_entry:
  usage: '<<toc_entry "text" [level]>>'
  description: Prints its text and marks the spot for `<<toc_build>>`. A second argument that is not a number is a class for its line.
  parameters: ['text |+ text |+ text']
toc:
  usage: '<<toc [tag] [attributes]>>'
  description: Links to every passage with the tag (default `toc`), or to an array of titles. `order` is `name` or `story`, and `only 'visited'` hides what the player has not seen.
