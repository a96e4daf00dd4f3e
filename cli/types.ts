import { notOneOf, type Complaint } from './findings.js';

const typeNames = [
  'string',
  'number',
  'boolean',
  'passage',
  'receiver',
  'array',
  'object',
  'null',
  'unknown',
] as const;
export type TypeName = (typeof typeNames)[number];

/** A union, in the order of `typeNames`. */
export type Type = readonly TypeName[];

export const unknownType: Type = ['unknown'];

export const isUnknown = (type: Type): boolean => type.includes('unknown');

export function unionOf(members: Iterable<string>): Type {
  const present = new Set(members);
  return present.has('unknown') ? unknownType : typeNames.filter((name) => present.has(name));
}

export const writeType = (type: Type): string => type.join(' | ');

/** Reads `string | null`. */
export function parseType(text: string): Type | Complaint {
  const members = text.split('|').map((member) => member.trim().replace(/^bool$/, 'boolean'));
  const stray = members.find((member) => !typeNames.includes(member as TypeName));
  if (stray === undefined) return unionOf(members);
  return stray ? notOneOf(stray, 'a type', typeNames) : { message: 'A type is missing, such as number.' };
}

const memberFits = (given: TypeName, wanted: TypeName): boolean =>
  given === wanted || (wanted === 'string' && (given === 'passage' || given === 'receiver'));

/** With no narrowing, one member that fits is enough. */
export const typeFits = (given: Type, wanted: Type): boolean =>
  isUnknown(given) ||
  isUnknown(wanted) ||
  given.some((member) => wanted.some((other) => memberFits(member, other)));

const phrases: Partial<Record<TypeName, string>> = {
  array: 'an array',
  object: 'an object',
  receiver: "a variable's name",
  null: 'null',
};

export const describeType = (type: Type): string =>
  type.map((name) => phrases[name] ?? `a ${name}`).join(' or ');
