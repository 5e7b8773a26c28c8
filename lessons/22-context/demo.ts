import { Context, Flux, Mono } from 'fluxlings';
import { after, faker, show } from 'fluxlings/util';
import * as yours from './exercise.ts';

const ada = Context.of('user', 'Ada');
const reader = (name: string): Mono<string> => Mono.deferContextual((context) => Mono.just(`${name} sees ${context}`));

await show('A reader on each side of a write', () => reader('above').contextWrite(ada).concatWith(reader('below')));
await show('Two subscriptions that overlap', () =>
  Flux.merge(
    after(300).then(reader('slow')).contextWrite(ada),
    after(100).then(reader('quick')).contextWrite(Context.of('user', 'Ben')),
  ),
);

await show('22.1 greetCaller', () => yours.greetCaller().contextWrite(ada));
await show('22.2 asTenant', () => yours.asTenant(reader('the query').flux(), 'north').contextWrite(ada));
await show('22.3 tracedCheckout', () =>
  yours.tracedCheckout(reader('reserve'), (first) => reader(`${first}, charge`), 't-1'),
);
await show('22.4 withRequestId, twice', () =>
  yours.withRequestId(reader('the work'), () => faker.string.nanoid(6)).repeat(1),
);
await show('22.5 withinQuota, of 2', () =>
  yours.withinQuota(Flux.just('tea', 'jam', 'oil')).contextWrite(Context.of('quota', 2)),
);
await show('22.6 auditTrail', () => yours.auditTrail(Flux.just('login', 'pay'), console.log).contextWrite(ada));
await show('22.7 whenSignedIn', () => yours.whenSignedIn(after(300, 'Ada'), reader('the work').flux()));
await show('22.8 verifyGateway, which should throw for a gateway that loses the user', () =>
  yours.verifyGateway(Mono.just('OK').contextWrite(() => Context.of('requestId', 'r-1'))),
);
