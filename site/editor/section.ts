import type { Completion } from '@codemirror/autocomplete';
import * as library from '../../reactor/index.ts';
import * as testing from '../../reactor/testing/index.ts';
import { plain, readOperators, summaryOf, type Operator } from '../explorer/operators.ts';
import type { Section } from '../generator/section.ts';
import { MEMBERS_FILE, type Members } from './members.ts';

const OF_EVERY_CLASS = ['length', 'name', 'prototype'];

export const editor: Section = {
  build: () => ({ files: { [MEMBERS_FILE]: JSON.stringify(libraryMembers()) } }),
};

/** Flux and Mono are read from their source, for the doc comments. The other exports are asked what they have. */
export function libraryMembers(): Members {
  const all = [...readOperators('Flux'), ...readOperators('Mono')];
  const factories = (kind: Operator['kind']): Completion[] =>
    completionsOf(all.filter((operator) => operator.isStatic && operator.kind === kind));
  const others = Object.entries({ ...library, ...testing }).flatMap(([name, value]) => staticsOf(name, value));
  return {
    statics: { ...Object.fromEntries(others), Flux: factories('Flux'), Mono: factories('Mono') },
    operators: completionsOf(all.filter(({ isStatic }) => !isStatic)),
  };
}

/** A name that both Flux and Mono have is offered once. */
function completionsOf(operators: readonly Operator[]): Completion[] {
  return [...new Set(operators.map(({ name }) => name))].map((label) => {
    const owners = operators.filter(({ name }) => name === label);
    const summaries = owners.map((owner) => `${owner.kind}: ${plain(summaryOf(owner))}`);
    return { label, detail: owners.map(({ kind }) => kind).join(', '), info: summaries.join('\n') };
  });
}

/** The members of `owner`, and of the enums in it. */
function staticsOf(path: string, owner: object): [string, Completion[]][] {
  const names = Object.getOwnPropertyNames(owner).filter((name) => !OF_EVERY_CLASS.includes(name));
  const enums = names.filter((name) => /^[A-Z][a-z]/.test(name));
  return [
    [path, names.map((label) => ({ label }))],
    ...enums.flatMap((name) => staticsOf(`${path}.${name}`, Reflect.get(owner, name))),
  ];
}
