import { realClock } from '../../schedulers/real-clock.ts';
import { formatMillis } from '../value-formatters.ts';
import { VirtualTimeScheduler } from '../virtual-time-scheduler.ts';
import type { Playback } from './playback.ts';
import type { VerificationTime } from './verification-time.ts';
import type { VerifySubscriber } from './verify-subscriber.ts';

/** The likely reasons why a verification did not finish, a sentence or two for each. */
export function explainStall(subscriber: VerifySubscriber, playback: Playback, time: VerificationTime): string[] {
  if (time.virtual?.busy) {
    return ['The virtual clock was still working through its tasks. Does the publisher schedule them without end?'];
  }
  const causes = [];
  if (playback.awaited > 0) causes.push('An async callback of the script never settled.');
  else if (subscriber.upstream && subscriber.produced >= subscriber.requested) {
    const { requested } = subscriber;
    const state = requested === 0 ? 'nothing has been requested' : `all ${requested} requested arrived`;
    causes.push(`There is no demand outstanding: ${state}. Add thenRequest(n), or end with thenCancel().`);
  }
  const clockCause = explainClocks(time);
  if (clockCause) causes.push(clockCause);
  if (causes.length > 0) return causes;
  if (!subscriber.upstream) return ['The publisher never called onSubscribe.'];
  return [
    'The publisher never ended, and sent nothing more although there was demand. ' +
      'If it is meant to be endless, end the script with thenCancel() or expectTimeout(duration).',
  ];
}

function explainClocks(time: VerificationTime): string | undefined {
  const clock = VirtualTimeScheduler.isFactoryEnabled() ? VirtualTimeScheduler.get().clock : undefined;
  if (clock?.nextDue !== undefined) {
    const wait = formatMillis(clock.nextDue - clock.now());
    const fix = time.virtual ? 'Move it with thenAwait(duration).' : 'Use withVirtualTime, or call advanceTimeBy.';
    return `A virtual task is still due in ${wait}, and the virtual clock moves only when told to. ${fix}`;
  }
  if (realClock.pending <= time.realTasksBefore) return undefined;
  return time.virtual
    ? 'A task is waiting on the real clock, so the publisher was probably built outside the supplier. ' +
        'Build all of it inside: withVirtualTime(() => …).'
    : 'The publisher had not ended: a task is still waiting on the real clock. To skip waits, use withVirtualTime.';
}
