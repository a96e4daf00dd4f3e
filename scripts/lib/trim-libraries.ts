// A bundler cannot drop an unused method, so the pasted files would carry much of Lit and interact.js that the kit
// never reaches. Emptying those methods lets it drop all that they call. The ES modules use the libraries whole.
import { parse, type Function as FunctionNode, type Identifier } from 'acorn';
import { full } from 'acorn-walk';
import type { Plugin } from 'vite';

const unusedFunctions: Record<string, string[]> = {
  // No element has a shadow root or `static styles`, and none adds an initializer or gives up a controller.
  '@lit/reactive-element/reactive-element.js': [
    'finalizeStyles',
    'createRenderRoot',
    'addInitializer',
    'removeController',
  ],
  // The kit listens to interactions as a plug-in, so it needs no listeners, selectors or options on the target.
  '@interactjs/core/Interactable.js': [
    ...[
      'setOnEvents',
      'updatePerActionListeners',
      '_onOff',
      'on',
      'off',
      'fire',
      'unset',
      'getRect',
      'rectChecker',
    ],
    ...[
      '_backCompatOption',
      'origin',
      'deltaSource',
      'getAllElements',
      'testIgnoreAllow',
      'testAllow',
      'testIgnore',
    ],
  ],
  '@interactjs/core/InteractableSet.js': ['forEachMatch', 'getExisting'],
  '@interactjs/core/InteractStatic.js': [
    'isSet',
    'on',
    'off',
    'debug',
    'supportsTouch',
    'supportsPointerEvent',
    'stop',
    'pointerMoveTolerance',
  ],
  '@interactjs/core/Eventable.js': ['on', 'off', 'fire'],
  '@interactjs/core/events.js': ['addDelegate', 'removeDelegate', 'delegateListener', 'delegateUseCapture'],
  // Nor does it read interact.js's own events, or use inertia, axis locks or its handling of defaults.
  '@interactjs/core/Interaction.js': ['_createPreparedEvent', '_fireEvent', 'documentBlur'],
  '@interactjs/core/interactionFinder.js': ['simulationResume'],
  '@interactjs/core/interactablePreventDefault.js': ['install', 'onInteractionEvent'],
  '@interactjs/actions/drag/plugin.js': ['beforeMove', 'move', 'auto-start:check'],
  '@interactjs/utils/pointerUtils.js': [
    'getTouchPair',
    'touchBBox',
    'touchDistance',
    'touchAngle',
    'setCoordVelocity',
  ],
};

/** Modules of which the kit needs only a little, and that little. */
const smallerModules: Record<string, string> = {
  // The half for standard decorators is unused.
  '@lit/reactive-element/decorators/property.js': `export const property = (options) => (prototype, name) =>
    prototype.constructor.createProperty(name, options);`,
  // The compiler's helper, for the one kind of decorator in use.
  'helpers/esm/decorate.js': 'export default ([decorate], prototype, name) => decorate(prototype, name);',
  // Light styles need only their text.
  '@lit/reactive-element/css-tag.js': `export const css = (strings, ...parts) => ({
    cssText: strings.reduce((text, string, index) => text + (parts[index - 1].cssText ?? parts[index - 1]) + string),
  });
  export let CSSResult, adoptStyles, getCompatibleStyle, supportsAdoptingStyleSheets, unsafeCSS;`,
  '@interactjs/core/InteractEvent.js': 'export class InteractEvent {}',
};

/** Gives the functions of these names an empty body. */
function emptyFunctions(code: string, names: string[], file: string): string {
  const found = new Map<FunctionNode, string>();
  full(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node) => {
    // A declaration, a method or property, or an assignment to a member.
    const { id, key, value, left, right } = node as {
      id?: Identifier;
      key?: { name?: string; value?: string };
      value?: FunctionNode;
      left?: { property?: Identifier };
      right?: FunctionNode;
    };
    const name = id?.name ?? key?.name ?? key?.value ?? left?.property?.name;
    const definition = [
      node as FunctionNode,
      value,
      right,
      (right as { arguments?: FunctionNode[] } | undefined)?.arguments?.[0],
    ].find((part) => part?.params);
    if (name && definition && names.includes(name)) found.set(definition, name);
  });
  const missing = names.filter((name) => ![...found.values()].includes(name));
  if (missing.length)
    throw new Error(`${file} no longer has ${missing.join(', ')}. Check the list of what is unused.`);
  const functions = [...found.keys()];
  return functions
    .filter(({ start, end }) => !functions.some((outer) => outer.start < start && outer.end > end))
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { body }) => `${rest.slice(0, body.start)}{}${rest.slice(body.end)}`, code);
}

export const trimLibraries: Plugin = {
  name: 'trim-libraries',
  transform(code, id) {
    const file = id.split(/node_modules\/|@oxc-project[^/]*\//).at(-1)!;
    const names = unusedFunctions[file];
    return smallerModules[file] ?? (names && emptyFunctions(code, names, file));
  },
};
