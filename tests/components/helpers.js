import { nextFrame } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { connect } from '../../components/core/binding.ts';

export function pointIn(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width * across), Math.round(y + height * down)];
}

export async function click(position) {
  await sendMouse({ type: 'click', position: Array.isArray(position) ? position : pointIn(position) });
  await nextFrame();
}

export async function drag(from, position) {
  const [x, y] = pointIn(from);
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  await sendMouse({ type: 'move', position: [x + 8, y] });
  await sendMouse({ type: 'move', position });
  await sendMouse({ type: 'up' });
  await nextFrame();
}

export async function press(...keys) {
  for (const key of keys) await sendKeys({ press: key === 'Space' ? ' ' : key });
}

/** Collects the events of these types that reach the element. */
export function record(element, ...types) {
  const events = [];
  for (const type of types) element.addEventListener(type, (event) => events.push(event));
  return events;
}

/** Runs a function and returns what it warned of in the console. */
export async function warningsFrom(run) {
  const { warn } = console;
  const warnings = [];
  console.warn = (message) => warnings.push(message);
  try {
    await run();
  } finally {
    console.warn = warn;
  }
  return warnings;
}

/** Connects a plain object as the store, and returns it. */
export function connectStore(variables) {
  connect({ get: (path) => variables[path], set: (path, value) => (variables[path] = value) });
  return variables;
}
