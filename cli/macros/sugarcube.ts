// SugarCube 2.31 to 2.37's own macros, as far as the types of variables matter to them.

/** These take one expression in place of arguments. */
export const expressionMacros = ['set', 'run', 'print', '=', '-', 'if', 'elseif', 'switch', 'optionsfrom'];

const anyValue = '(text|var)';
const words = '...text';
const linking = ['text |+ passage', 'link|image'];
// From 2.37, links take a class and an id.
const labelled = linking.flatMap((form) => [form, `(${form}) &+ ('class'|'id') &+ text &+ ${words}`]);
const textInput = [`receiver &+ ${anyValue} |+ passage|link |+ 'autofocus'`];

const groups: [names: string, parameters?: string[]][] = [
  ['goto', ['passage|link']],
  ['include', ['passage|link |+ text']],
  ['link button', labelled],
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
  ['for break continue stop capture unset'],
];

export const sugarCubeParameters = new Map(
  groups.flatMap(([names, parameters]) => names.split(' ').map((name) => [name, parameters] as const)),
);

/** Temporaries that these assign are there for every passage. */
export const passagesRunBefore = ['PassageReady', 'PassageHeader'];

/** These see the temporaries of whichever passage is being shown. */
export const passagesRunAfter = [
  ...['PassageFooter', 'PassageDone', 'StoryCaption', 'StoryMenu', 'StoryBanner', 'StorySubtitle'],
  ...['StoryAuthor', 'StoryDisplayTitle', 'StoryShare'],
];

export const widgetVariables = new Set(['_args', '$args', '_contents']);
