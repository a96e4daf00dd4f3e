// SugarCube 2.31 to 2.37's own macros, as far as the checker needs them.
import { addTo } from '../collections.js';

/** These take one expression in place of arguments. */
export const expressionMacros = [
  'set',
  'run',
  'print',
  '=',
  '-',
  'if',
  'elseif',
  'switch',
  'optionsfrom',
  'remember',
];

const anyValue = '(text|var)';
const words = '...text';
const linking = ['text |+ passage', 'link|image'];
// From 2.37, links take a class and an id.
const labelled = linking.flatMap((form) => [form, `(${form}) &+ ('class'|'id') &+ text &+ ${words}`]);
const textInput = [`receiver &+ ${anyValue} |+ passage|link |+ 'autofocus'`];

const groups: [names: string, parameters?: string[]][] = [
  ['goto', ['passage|link']],
  ['include display', ['passage|link |+ text']],
  ['link button click', labelled],
  ['back return', ['', ...linking]],
  ['choice', ['passage |+ text', 'link|image']],
  ['actions', ['...(passage|link|image)']],
  ['textbox numberbox', textInput],
  ['textarea', [`receiver &+ ${anyValue} |+ 'autofocus'`]],
  ['checkbox', [`receiver &+ ${anyValue} &+ ${anyValue} &+ ${words}`]],
  ['radiobutton', [`receiver &+ ${anyValue} &+ ${words}`]],
  ['cycle listbox', [`receiver &+ ${words}`]],
  ['linkappend linkprepend linkreplace', [`text &+ ${words}`]],
  ['timed repeat type', [`string &+ ${words}`]],
  ['next', ['|+ string']],
  ['audio playlist masteraudio removeaudiogroup removeplaylist createaudiogroup createplaylist', [words]],
  // jQuery takes elements and lists as well as selectors, so these have no parameters to check.
  ['append prepend replace remove copy addclass removeclass toggleclass'],
  ['case default else option widget cacheaudio track waitforaudio do redo done nobr silent silently'],
  ['for break continue stop capture unset script forget setplaylist stopallaudio'],
];

export const sugarCubeParameters = new Map(
  groups.flatMap(([names, parameters]) => names.split(' ').map((name) => [name, parameters] as const)),
);

/** Only the passages that these name are checked, and not the types of their variables. */
export const formerNames = new Set(['click', 'display']);

const childTags: Record<string, string[]> = {
  if: ['elseif', 'else'],
  switch: ['case', 'default'],
  cycle: ['option', 'optionsfrom'],
  listbox: ['option', 'optionsfrom'],
  timed: ['next'],
  createaudiogroup: ['track'],
  createplaylist: ['track'],
};

export const sugarCubeContainers = new Set([
  ...Object.keys(childTags),
  ...['link', 'button', 'click', 'linkappend', 'linkprepend', 'linkreplace', 'append', 'prepend', 'replace'],
  ...['for', 'capture', 'widget', 'script', 'nobr', 'silent', 'silently', 'repeat', 'type', 'do', 'done'],
]);

export const sugarCubeParents = new Map<string, string[]>();
for (const [parent, children] of Object.entries(childTags)) {
  for (const child of children) addTo(sugarCubeParents, child, parent);
}

/** Temporaries that these assign are there for every passage. */
export const passagesRunBefore = ['PassageReady', 'PassageHeader'];

/** These see the temporaries of whichever passage is being shown. */
export const passagesRunAfter = [
  ...['PassageFooter', 'PassageDone', 'StoryCaption', 'StoryMenu', 'StoryBanner', 'StorySubtitle'],
  ...['StoryAuthor', 'StoryDisplayTitle', 'StoryShare'],
];

export const widgetVariables = new Set(['_args', '$args', '_contents']);
