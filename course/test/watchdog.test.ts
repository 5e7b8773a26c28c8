import { expect, test } from 'vitest';
import { Watchdog } from '../engine/watchdog.ts';

/** How long a silent sandbox lasts if it gets `share` of a processor. */
function secondsUntilStopped(share) {
  const watchdog = new Watchdog();
  watchdog.noteReply(true);
  let millis = 0;
  for (; !watchdog.complaint; millis += 250) {
    watchdog.noteWork(250 * share);
    watchdog.tick(250);
  }
  return millis / 1000;
}

test.each([
  ['has a processor to itself', 1, 2],
  ['keeps several threads busy', 4, 2],
  ['shares its processor with nine others', 0.1, 10],
  ['is blocked', 0, 4],
])('silent code that %s (a share of %d) is stopped after %d s', (_case, share, seconds) => {
  expect(secondsUntilStopped(share)).toBe(seconds);
});
