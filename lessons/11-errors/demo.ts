import { Flux, Mono } from 'fluxlings';
import { NotFoundError, show, UnavailableError } from 'fluxlings/util';
import * as yours from './exercise.ts';

const lines = Flux.just('1', 'oops', '3');
const parse = (line: string): number => JSON.parse(line);
const parsed = (line: string) => Mono.just(line).map(parse);
const down = Mono.error(new UnavailableError('the service is down'));
const report = (what: unknown) => console.log(`reported: ${what}`);

await show('No handler', () => lines.concatMap(parsed));
await show('A handler on the whole sequence', () => lines.concatMap(parsed).onErrorReturn(0));
await show('A handler on each value', () => lines.concatMap((line) => parsed(line).onErrorReturn(0)));

await show('11.1 unreadBadge', () => yours.unreadBadge(down));
await show('11.2 radioWithBackup', () =>
  yours.radioWithBackup(Flux.just('live song').concatWith(down), () => Flux.just('taped song')),
);
await show('11.3 openInvoice, not found', () => yours.openInvoice(7, () => Mono.error(new NotFoundError('404'))));
await show('11.3 openInvoice, in an outage', () => yours.openInvoice(7, () => down));
await show('11.4 galleryThumbnails', () =>
  yours.galleryThumbnails(Flux.just('cat', 'blur', 'dog'), (photo) =>
    photo === 'blur' ? down : Mono.just(`small ${photo}`),
  ),
);
await show('11.5 payOrRelease', () =>
  yours.payOrRelease(
    Mono.empty(),
    down,
    Mono.fromRunnable(() => console.log('seat released')),
  ),
);
await show('11.6 closeShop', () => yours.closeShop([Mono.just('swept'), down, Mono.just('locked')]));
await show('11.7 skipGarbled', () => yours.skipGarbled(lines.map(parse), report));
await show('11.8 searchArchives', () => yours.searchArchives(down.flux(), Flux.just('an old hit'), report));
await show('11.9 scanBasket', () =>
  yours.scanBasket(lines, parse, (code) =>
    Mono.just(code)
      .map((found) => {
        if (found !== 1) throw new NotFoundError('no such product');
        return 'tea';
      })
      .onErrorReturn('unknown item'),
  ),
);
