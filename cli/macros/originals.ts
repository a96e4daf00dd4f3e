// The scripts that the kit stands in for. Minified copies have no comments, so each is known by what it defines.

interface Original {
  title: string;
  /** It defines all of these macros and child tags. */
  marks: string;
  /** And may define these. */
  others?: string;
  /** Needed where the names alone are too common. */
  text?: RegExp;
}

const originals: Original[] = [
  { title: 'drag-and-drop script', marks: 'drag drop onDrop onRemove' },
  { title: 'image-map script', marks: 'image-map area' },
  { title: 'table-of-contents script', marks: 'toc_build toc_entry', others: 'toc' },
  { title: 'meter script', marks: 'newmeter showmeter updatemeter' },
  {
    title: 'Simple Inventory script',
    marks: 'newinventory pickup dropall linkedinventory',
    others: 'drop clear transfer sort inventory',
  },
  {
    title: 'Simple Inventory script',
    marks: 'newinv pickup dropall unmerge',
    others: 'item consumable drop transfer merge inv take give',
  },
  {
    title: 'TinyQBN script',
    marks: 'addcard removecard includecard includeall',
    others: 'cardpriority range requirements fillhand card choices progress advance',
  },
  {
    title: 'TinyQBN widget passage',
    marks: 'cover content cardrow cardcolumn',
    others: 'linkto coverbox contentbox linkbox cardlist comma linkif linkcontents skillcheck gotoresult',
  },
  { title: 'Live Update script', marks: 'live lh liveblock update', others: 'l lb upd' },
  { title: 'Notify script', marks: 'notify', text: /["']:notify["']/ },
  { title: 'first-visit script', marks: 'first then finally' },
];

/** The title of the script that a macro comes from, given all that its passage defines. */
export function originalOf(name: string, defined: ReadonlySet<string>, source: string): string | undefined {
  return originals.find(
    ({ marks, others = '', text }) =>
      `${marks} ${others}`.split(' ').includes(name) &&
      marks.split(' ').every((mark) => defined.has(mark)) &&
      (text?.test(source) ?? true),
  )?.title;
}
