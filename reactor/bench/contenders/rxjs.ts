import {
  bufferCount,
  catchError,
  combineLatest,
  concat,
  concatMap,
  defaultIfEmpty,
  dematerialize,
  distinct,
  distinctUntilChanged,
  EMPTY,
  filter,
  from,
  groupBy,
  last,
  map,
  materialize,
  merge,
  mergeMap,
  Observable,
  of,
  range,
  reduce,
  scan,
  share,
  skip,
  Subject,
  switchMap,
  take,
  takeWhile,
  tap,
  toArray,
  zip,
} from 'rxjs';
import { add, addOne, INNER, isEven, type MainProgram, type OtherProgram, type Program } from '../workloads.ts';

function valueOf(single: Observable<number>): number {
  let result = NaN;
  single.subscribe((value) => (result = value));
  return result;
}

const sum = (values: Observable<number>): number => valueOf(values.pipe(reduce(add, 0)));
const chain: Program = (size) =>
  valueOf(
    range(0, size).pipe(
      filter((value) => value % 2 === 0),
      map((value) => value + 1),
      reduce((total, value) => total + value, 0),
    ),
  );

const filterAndMap: Program = (size) => sum(range(0, size).pipe(filter(isEven), map(addOne)));

const pushed = (size: number): Observable<number> =>
  new Observable((subscriber) => {
    for (let value = 0; value < size; value++) subscriber.next(value);
    subscriber.complete();
  });

export const programs: Record<MainProgram | OtherProgram, Program> = {
  chain,
  flatMap: (size) =>
    valueOf(
      range(0, size / INNER).pipe(
        mergeMap((start) => range(start, INNER)),
        reduce((total, value) => total + value, 0),
      ),
    ),
  concatMap: (size) =>
    valueOf(
      range(0, size / INNER).pipe(
        concatMap((start) => range(start, INNER)),
        reduce((total, value) => total + value, 0),
      ),
    ),
  singles: (size) => sum(range(0, size).pipe(mergeMap((value) => of(value)))),
  zip: (size) => sum(zip([range(0, size), range(1, size)], add)),
  subscriptions(size) {
    let total = 0;
    const keep = (value: number): number => (total += value);
    for (let value = 0; value < size; value++) of(value).pipe(map(addOne)).subscribe(keep);
    return total;
  },
  batches: filterAndMap,

  scan: (size) => valueOf(range(0, size).pipe(scan(add), last())),
  skipTake: (size) => sum(range(0, size * 2).pipe(skip(10), take(size))),
  takeWhile: (size) => sum(range(0, size * 2).pipe(takeWhile((value) => value < size))),
  distinct: (size) => sum(range(0, size).pipe(distinct((value) => value % INNER))),
  distinctUntilChanged: (size) =>
    sum(
      range(0, size).pipe(
        distinctUntilChanged(
          (one, other) => one === other,
          (value) => value >> 2,
        ),
      ),
    ),
  doOnNext(size) {
    let seen = 0;
    return sum(range(0, size).pipe(tap(() => seen++))) + seen;
  },
  handle: filterAndMap,
  collectList: (size) =>
    valueOf(
      from(new Array<number>(size).fill(1)).pipe(
        toArray(),
        map((list) => list.length),
      ),
    ),
  buffer: (size) =>
    sum(
      range(0, size).pipe(
        bufferCount(10),
        map((batch) => batch[9]),
      ),
    ),
  merge: (size) => sum(merge(range(0, size / 2), range(1, size / 2))),
  concat: (size) => sum(concat(range(0, size / 2), range(1, size / 2))),
  onErrorResume: (size) => sum(range(0, size).pipe(catchError(() => EMPTY))),
  materialize: (size) => sum(range(0, size).pipe(materialize(), dematerialize())),
  switchMap: (size) => sum(range(0, size / INNER).pipe(switchMap((start) => range(start, INNER)))),
  combineLatest: (size) => sum(combineLatest([range(0, 2), range(0, size)], add)),
  groupBy: (size) =>
    sum(
      range(0, size).pipe(
        groupBy((value) => value % 16),
        mergeMap((group) => group.pipe(reduce((total, value) => total + value, 0))),
      ),
    ),
  share: (size) => sum(range(0, size).pipe(share())),
  sink(size) {
    let total = 0;
    const subject = new Subject<number>();
    subject.subscribe((value) => (total += value));
    for (let value = 0; value < size; value++) subject.next(value);
    subject.complete();
    return total;
  },
  create: (size) => sum(pushed(size)),
  createChain: (size) => sum(pushed(size).pipe(filter(isEven), map(addOne))),
  createShare: (size) => sum(pushed(size).pipe(share())),
  monoChain(size) {
    let total = 0;
    for (let value = 0; value < size; value++) {
      const even = of(value).pipe(filter((given) => given % 2 === 0));
      total += valueOf(
        even.pipe(
          mergeMap((kept) => of(kept).pipe(map(addOne))),
          defaultIfEmpty(0),
        ),
      );
    }
    return total;
  },
};
