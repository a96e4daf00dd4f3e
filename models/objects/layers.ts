import { absent, type Changes } from './changes.js';

/** Names that saving and comparing depend on. */
const reserved = ['id', 'parent', 'clone', 'toJSON', 'equals', '__proto__'];

export function checkPropertyName(id: string, key: string): void {
  if (reserved.includes(key)) throw new Error(`the property "${key}" of "${id}" cannot be set.`);
}

export interface Layers {
  id: string;
  changes: Changes;
  defaults(): Map<string, unknown> | undefined;
  /** While constructors run, what they set is the class's layer. */
  isBuilding: boolean;
}

export function accessorFor(target: object, key: string): PropertyDescriptor | undefined {
  for (let holder: object | null = target; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    if (found) return 'value' in found ? undefined : found;
  }
}

/** Makes an object read through three layers: the stored change, the defined default, and then its class. */
export function layered<Target extends object>(
  object: Target,
  layers: Layers,
  fallbacks: Record<string, (self: Target) => unknown>,
): Target {
  const { id, changes } = layers;

  function baseOf(key: string): unknown {
    const defaults = layers.defaults();
    if (defaults?.has(key) && !accessorFor(object, key)?.set) return defaults.get(key);
    const field = Object.getOwnPropertyDescriptor(object, key);
    return field && 'value' in field ? field.value : absent;
  }

  const own = (key: string | symbol): unknown =>
    typeof key === 'symbol' || (layers.isBuilding && Object.hasOwn(object, key))
      ? absent
      : changes.read(id, key, baseOf(key));

  /** What is left when a field or default has been deleted: the prototype's, as with a plain object. */
  const beneath = (key: string | symbol): object =>
    typeof key === 'string' && !layers.isBuilding && baseOf(key) !== absent
      ? (Object.getPrototypeOf(object) as object)
      : object;

  function write(key: string, value: unknown): true {
    checkPropertyName(id, key);
    changes.write(id, key, value, baseOf(key));
    return true;
  }

  const isDirect = (key: string | symbol): key is symbol => layers.isBuilding || typeof key === 'symbol';

  return new Proxy(object, {
    get(_, key, self: Target) {
      const found = own(key);
      const value: unknown = found === absent ? Reflect.get(beneath(key), key, self) : found;
      return value || !Object.hasOwn(fallbacks, key) ? value : fallbacks[key as string]!(self);
    },
    set(_, key, value, self) {
      if (isDirect(key) || (key !== '__proto__' && accessorFor(object, key)?.set))
        return Reflect.set(object, key, value, accessorFor(object, key as string) ? self : object);
      return write(key, value);
    },
    defineProperty: (_, key, descriptor) =>
      isDirect(key) ? Reflect.defineProperty(object, key, descriptor) : write(key, descriptor.value),
    deleteProperty: (_, key) => (isDirect(key) ? Reflect.deleteProperty(object, key) : write(key, absent)),
    has: (_, key) => own(key) !== absent || key in beneath(key),
    ownKeys() {
      const changed = Object.keys(changes.of(id) ?? {}).map((key) => key.slice(1));
      return [
        ...new Set([...Reflect.ownKeys(object), ...(layers.defaults()?.keys() ?? []), ...changed]),
      ].filter((key) => own(key) !== absent || (Object.hasOwn(beneath(key), key) && beneath(key) === object));
    },
    getOwnPropertyDescriptor(_, key) {
      const value = own(key);
      if (value !== absent) return { value, writable: true, enumerable: true, configurable: true };
      return beneath(key) === object ? Object.getOwnPropertyDescriptor(object, key) : undefined;
    },
  });
}
