import { isObject, quote } from './input.js';

export const toTags = (given: unknown): string[] => [given ?? []].flat(Infinity) as string[];

function addMembers(target: object, members: unknown, force?: boolean): void {
  if (!isObject(members)) throw new Error(`extending needs an object of members, not ${quote(members)}.`);
  const taken = Object.keys(members).find((name) => !force && name in target);
  if (taken) throw new Error(`"${taken}" is taken. To replace it, give true as a second argument.`);
  Object.defineProperties(target, Object.getOwnPropertyDescriptors(members));
}

/** What counted inventories and item definitions have in common: tags, and room for a story's own members. */
export class Tagged {
  /** Saves record changes to this by name. */
  declare _tags: string[];

  static extend(members: unknown, force?: boolean): void {
    addMembers(this, members, force);
  }

  static extendPrototype(members: unknown, force?: boolean): void {
    addMembers(this.prototype, members, force);
  }

  get tags(): string[] {
    return this._tags;
  }

  set tags(tags: unknown) {
    this._tags = toTags(tags);
  }

  hasTag(tag: string): boolean {
    return this._tags.includes(tag);
  }

  hasAllTags(...tags: unknown[]): boolean {
    return toTags(tags).every((tag) => this.hasTag(tag));
  }

  hasAnyTags(...tags: unknown[]): boolean {
    return toTags(tags).some((tag) => this.hasTag(tag));
  }
}
