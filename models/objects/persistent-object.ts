import { didYouMean } from '../did-you-mean.js';
import { quote } from '../input.js';
import { Changes, type ChangeStore } from './changes.js';
import { isData, isPersistent, isPlainObject, persistentMark } from './data.js';
import { accessorFor, checkPropertyName, layered, type Layers } from './layers.js';
import { addNameGetters } from './names.js';

export interface ObjectHost extends ChangeStore {
  /** True until the story has begun. */
  canDefine(): boolean;
  /** Whether objects should claim to be plain ones just now. */
  passesForPlain(): boolean;
  /** How an object is written in a save. */
  referTo(id: string): unknown;
}

type ObjectClass = new () => PersistentObject;

interface Definition {
  defaults: Map<string, unknown>;
  object?: PersistentObject;
  /** False for one that exists only as another's parent or nested default, and may yet be defined. */
  isExplicit?: boolean;
}

const definitions = new Map<string, Definition>();
/** Objects that saves mention but the story no longer defines. */
const forgotten = new Map<string, PersistentObject>();
let host: ObjectHost;
let changes: Changes;
/** The layers of the object about to be constructed. */
let pending: Layers | undefined;

/** Joins persistent objects to a story. Commit the changes returned before each turn's state is copied. */
export function connectObjects(to: ObjectHost): Changes {
  host = to;
  return (changes = new Changes(to));
}

function checkClass(objectClass: unknown, id: string): void {
  if (
    objectClass !== PersistentObject &&
    !((objectClass as ObjectClass | undefined)?.prototype instanceof PersistentObject)
  ) {
    throw new Error(`the class of "${id}" must extend PersistentObject.`);
  }
}

function build(id: string, objectClass: ObjectClass): PersistentObject {
  const layers: Layers = (pending = {
    id,
    changes,
    defaults: () => definitions.get(id)?.defaults,
    isBuilding: true,
  });
  try {
    const object = new objectClass();
    // Where the class has a setter, the default goes through it.
    for (const [key, value] of layers.defaults() ?? [])
      if (accessorFor(objectClass.prototype as object, key)?.set) object[key] = value;
    return object;
  } finally {
    pending = undefined;
    layers.isBuilding = false;
  }
}

const splitId = (id: string): [parent?: string, key?: string] =>
  (/^(.+)\.(.+)$/.exec(id)?.slice(1) as [string, string] | undefined) ?? [];

function checkId(id: unknown): void {
  if (typeof id !== 'string' || !/^[^\s.]+(\.[^\s.]+)*$/.test(id))
    throw new Error(`${quote(id)} cannot be an id. Use words without spaces, joined by dots to nest them.`);
  for (const key of id.split('.').slice(1)) checkPropertyName(id, key);
}

/** Every default as `[id, key, value]`, with nested objects and dotted keys unfolded. Throws before anything is defined. */
function unfold(id: string, defaults: Record<string, unknown>): [string, string?, unknown?][] {
  return Object.entries(defaults).flatMap(([path, value]) => {
    const [holder, key] = path.includes('.') ? splitId(`${id}.${path}`) : [id, path];
    if (!isData(value))
      throw new Error(
        `the default "${path}" of "${id}" must be data, not ${quote(value)}. Put methods in a class.`,
      );
    for (const part of path.split('.')) checkPropertyName(id, part);
    if (!key) throw new Error(`"${path}" cannot be the name of a default of "${id}".`);
    return isPlainObject(value)
      ? [[`${id}.${path}`], ...unfold(`${id}.${path}`, value)]
      : [[holder!, key, host.copy(value)]];
  });
}

/** Gives an id an object, as a property of its parent. Without a class, one that it already has will do. */
function establish(id: string, objectClass?: ObjectClass): Definition {
  const definition = definitions.get(id) ?? { defaults: new Map<string, unknown>() };
  definitions.set(id, definition);
  if (objectClass || !definition.object) {
    const isRightClass =
      definition.object && Object.getPrototypeOf(definition.object) === objectClass?.prototype;
    if (!isRightClass) definition.object = build(id, objectClass ?? PersistentObject);
    const [parent, key] = splitId(id);
    if (parent) establish(parent).defaults.set(key!, definition.object);
  }
  return definition;
}

/** A thing whose definition stays outside story state. Only its differences from that are saved. */
export class PersistentObject {
  [property: string]: unknown;

  static define(
    this: void,
    id: string,
    objectClass: ObjectClass | null = PersistentObject,
    defaults: Record<string, unknown> = {},
    allowRedefine = false,
  ): PersistentObject {
    checkId(id);
    if (!host.canDefine()) throw new Error(`"${id}" must be defined in Story JavaScript or StoryInit.`);
    checkClass(objectClass ?? PersistentObject, id);
    if (!isPlainObject(defaults))
      throw new Error(`the defaults of "${id}" must be a plain object of data, not ${quote(defaults)}.`);
    const earlier = definitions.get(id);
    if (earlier?.isExplicit && !allowRedefine) throw new Error(`"${id}" is already defined.`);
    const entries = unfold(id, defaults);

    const kept = [...(earlier?.defaults ?? [])].filter(
      ([key]) => !earlier?.isExplicit || definitions.get(`${id}.${key}`)?.isExplicit,
    );
    definitions.set(id, { ...earlier, defaults: new Map(kept), isExplicit: true });
    // Defaults go in first, so that a constructor can read them.
    for (const [holder, key, value] of entries)
      if (holder === id) definitions.get(id)!.defaults.set(key!, value);
    const { object } = establish(id, objectClass ?? PersistentObject);
    for (const [holder, key, value] of entries) {
      if (holder === id) continue;
      const child = establish(
        holder,
        definitions.get(holder)?.object?.constructor as ObjectClass | undefined,
      );
      if (key !== undefined) child.defaults.set(key, value);
    }
    return object!;
  }

  static fetch(this: void, id: string, forceClass?: ObjectClass): PersistentObject {
    const object = definitions.get(id)?.object;
    if (!object)
      throw new Error(`there is no object ${quote(id)}.${didYouMean(String(id), definitions.keys())}`);
    // `ids.map(obj)` passes an index here.
    if (
      !forceClass ||
      typeof forceClass === 'number' ||
      (typeof forceClass === 'function' && object instanceof forceClass)
    )
      return object;
    checkClass(forceClass, id);
    return build(id, forceClass);
  }

  /** For saves, which must load even if the id is no longer defined. */
  static revive(this: void, id: string): PersistentObject {
    const object = definitions.get(id)?.object ?? forgotten.get(id);
    return object ?? forgotten.set(id, build(id, PersistentObject)).get(id)!;
  }

  constructor() {
    const layers = pending;
    if (!layers)
      throw new Error('a PersistentObject cannot be made with new. Use PersistentObject.define(id).');
    pending = undefined;
    const self = layered<PersistentObject>(this, layers, {
      thumbnail: ({ image }) => image,
      inventoryCategory: () => 'Other',
    });
    ids.set(self, layers.id);
    return self;
  }

  get id(): string {
    return ids.get(this)!;
  }

  get parent(): PersistentObject | undefined {
    return definitions.get(splitId(this.id)[0]!)?.object;
  }

  get [persistentMark](): true {
    return true;
  }

  get [Symbol.toStringTag](): string {
    return host.passesForPlain() ? 'Object' : 'PersistentObject';
  }

  equals(other: unknown): boolean {
    return isPersistent(other) && (other as PersistentObject).id === this.id;
  }

  toString(): string {
    return (this.aName as string | undefined) ?? this.id;
  }

  clone(): this {
    return this;
  }

  toJSON(): unknown {
    return host.referTo(this.id);
  }
}

const ids = new WeakMap<PersistentObject, string>();

addNameGetters(PersistentObject.prototype);
