import { Flux, Mono } from 'fluxlings';
import { after, now, show, type BookingDesk } from 'fluxlings/util';
import * as yours from './exercise.ts';

/** Takes a tenth of a second, says what it has done, and completes with no value. */
function job(done: string): Mono<void> {
  return after(100).then(Mono.fromRunnable(() => console.log(done)));
}

function mint(): string {
  console.log('minting a token');
  return 'a new token';
}

const desk: BookingDesk = {
  find: () => Mono.just({ cancelled: false }),
  refund: (id) => job(`refunded ${id}`),
  freeSeat: (id) => job(`freed the seat of ${id}`),
  notify: (id) => job(`notified the holder of ${id}`),
};

await show('flatMap after a job', () => job('saved').flatMap(() => job('email sent')));
await show('then after a job', () => job('saved').then(job('email sent')));
await show('switchIfEmpty after a job', () => job('deleted').switchIfEmpty(job('not found')));

await show('8.1 findArticle, in neither place', () => yours.findArticle(Mono.empty(), Mono.empty()));
await show('8.2 sessionToken, when there is one', () => yours.sessionToken(Mono.just('the old token'), mint));
await show('8.3 rebuildAndList', () => yours.rebuildAndList(Flux.just('50%', '100%'), Flux.just('jam', 'tea')));
await show('8.4 registerMember', () =>
  yours.registerMember(
    'Ann',
    (name) => job(`saved ${name}`),
    (name) => job(`welcomed ${name}`),
  ),
);
await show('8.5 uploadReceipt, for an upload of 300 ms', () => {
  const start = now();
  return yours.uploadReceipt(after(300), () => Math.round(now() - start));
});
await show('8.6 shutDownAll', () => yours.shutDownAll([job('closed the database'), job('closed the port')]));
await show('8.7 purgeIfAdmin, for a guest', () =>
  yours.purgeIfAdmin(Mono.just({ admin: false }), job('purging everything')),
);
await show('8.8 deleteComment', () => yours.deleteComment(Mono.just(7), (id) => job(`removed comment ${id}`)));
await show('8.9 resultsOrPopular, with no results', () =>
  yours.resultsOrPopular(Flux.empty(), Mono.just(['tea', 'jam'])),
);
await show('8.10 cancelBooking', () => yours.cancelBooking('B7', desk));
