import { expect, test } from 'vitest';
import { membersAfter } from '../editor/members.ts';
import { libraryMembers } from '../editor/section.ts';

const members = libraryMembers();
const after = (receiver) => membersAfter(receiver, members).map(({ label }) => label);

test.each([
  ['Flux', 'range', 'map'],
  ['Mono', 'justOrEmpty', 'range'],
  ['Duration', 'ofMillis', 'prototype'],
  ['StepVerifier', 'withVirtualTime', 'map'],
  ['Sinks.EmitResult', 'OK', 'many'],
  ['orders', 'flatMap', 'range'],
  ['constructor', 'flatMap', 'range'],
  ['Flux.just(1)\n  .take(1)', 'subscribe', 'just'],
  ['Sinks.one().asMono()', 'block', 'one'],
])('after %j comes %s, and not %s', (receiver, offered, left) => {
  expect(after(receiver)).toContain(offered);
  expect(after(receiver)).not.toContain(left);
});

test.each(['console', 'Math', "'text'", '[1, 2]', 'StepVerifier.create(flux)'])(
  '%s is not taken for a Flux',
  (text) => {
    expect(after(text)).toEqual([]);
  },
);
