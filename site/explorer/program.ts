// Writes a scenario out as a whole program. That text is what runs, what the page shows and what the playground opens.
import type { Marble, Scenario, Track } from './scenario.ts';

const IMPORTS = {
  fluxlings: ['Context', 'Duration', 'Flux', 'Mono', 'Retry', 'Schedulers', 'Signal'],
  'fluxlings/util': ['after', 'onComplete', 'onError', 'onNext', 'sleep', 'timeline'],
};

export function programOf({ code, tracks }: Scenario): string {
  const lines = code.split('\n');
  const body = [
    ...tracks.filter(({ kind }) => kind !== 'Subscriber').map((track) => `const ${track.name} = ${sourceOf(track)};`),
    ...lines.slice(0, -1),
    `const result = ${lines.at(-1)};`,
    '',
    'result.subscribe({',
    '  onSubscribe(subscription) {',
    ...tracks.filter(({ kind }) => kind === 'Subscriber').flatMap((track) => inOrder(track).map(demandOf)),
    '  },',
    '  onNext,',
    '  onError,',
    '  onComplete,',
    '});',
  ].join('\n');
  const imports = Object.entries(IMPORTS).flatMap(([module, names]) => {
    const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(body));
    return used.length > 0 ? `import { ${used.join(', ')} } from '${module}';\n` : [];
  });
  return `${imports.join('')}\n${body}\n`;
}

function inOrder({ marbles }: Track): Marble[] {
  return marbles.toSorted((one, other) => one.time - other.time);
}

function sourceOf(track: Track): string {
  const marbles = inOrder(track);
  const timed = ({ kind, time, text }: Marble): string => {
    if (kind === 'complete') return String(time);
    return `${time}, ${kind === 'error' ? "new Error('boom')" : /\d/.test(text) ? text : `'${text}'`}`;
  };
  if (track.kind === 'Mono') return `after(${timed(marbles[0])})`;
  const events = marbles.filter(({ kind }) => kind !== 'complete').map((marble) => `[${timed(marble)}]`);
  const completion = marbles.find(({ kind }) => kind === 'complete');
  return `timeline([${events.join(', ')}]${completion ? `, ${completion.time}` : ''})`;
}

function demandOf({ kind, time, text }: Marble): string {
  const call =
    kind === 'cancel' ? 'subscription.cancel()' : `subscription.request(${text === '∞' ? 'Infinity' : text})`;
  return time === 0 ? `    ${call};` : `    setTimeout(() => ${call}, ${time});`;
}
