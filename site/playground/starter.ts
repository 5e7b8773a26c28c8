/** What the playground holds on a first visit. */
export const STARTER = `import { Duration, Flux, Mono } from 'fluxlings';
import { onComplete, onError, onNext } from 'fluxlings/util';

const brew = (drink: string) =>
  Mono.just(drink.toUpperCase())
    .delayElement(Duration.ofSeconds(drink.length));

// Try concatMap or switchMap in place of flatMap.
Flux.just('coffee', 'tea', 'cocoa')
  .flatMap((drink) => brew(drink), 2)
  .take(2)
  .subscribe(onNext, onError, onComplete);
`;
