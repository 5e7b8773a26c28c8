import { Duration, Flux, Mono } from 'fluxlings';
import { StepVerifier } from 'fluxlings/testing';
import {
  after,
  faker,
  playOut,
  pretendFlux,
  pretendMono,
  someNumber,
  someWords,
  timeline,
  verifyTimeline,
} from 'fluxlings/util';
import { describe, expect, test } from 'vitest';
import {
  chargeOrder,
  doubleOneAtATime,
  doubleTwoAtATime,
  itemsBought,
  labelledRows,
  liveSuggestions,
  runOnTwoProcessors,
  storeDraft,
  translateParagraphs,
  upgradeRegions,
} from './exercise.ts';

const slowDoubler = () => pretendMono((n: number) => after(2000, n * 2));

describe('storeDraft', () => {
  test('saves the draft, and says so when that is done', async () => {
    const [text, millis] = [faker.lorem.sentence(), someNumber()];
    const save = pretendMono<string, number>(() => after(millis, 1));
    await verifyTimeline(() => storeDraft(Mono.just(text), save), [[millis, 'Saved']]);
    expect(save.inputs, 'the drafts saved').toEqual([text]);
  });

  test('fails when saving does', async () => {
    await playOut(() => storeDraft(Mono.just('notes'), () => after(100, new Error('disk full')))).verifyErrorMessage(
      'disk full',
    );
  });

  test('is empty when there is no draft', async () => {
    await playOut(() => storeDraft(Mono.empty(), () => Mono.just(1))).verifyComplete();
  });
});

describe('chargeOrder', () => {
  test('charges once, and waits for the receipt', async () => {
    const [id, receipt] = [faker.string.alphanumeric(5), someNumber()];
    const charge = pretendMono<string, number>(() => after(500, receipt));
    const order = pretendMono(() => Mono.just(id));
    await verifyTimeline(() => chargeOrder(order(), charge), [[500, `${id} paid, receipt ${receipt}`]]);
    expect(charge.inputs, 'the orders charged').toEqual([id]);
    expect(order.calls.length, 'subscriptions to the order').toBe(1);
  });

  test('fails when the card is declined', async () => {
    await playOut(() => chargeOrder(Mono.just('A1'), () => after(500, new Error('declined')))).verifyErrorMessage(
      'declined',
    );
  });

  test('cancels the charge when it is cancelled', async () => {
    const charge = pretendMono<string, number>(() => after(500, 1));
    await StepVerifier.withVirtualTime(() => chargeOrder(Mono.just('A1'), charge))
      .expectSubscription()
      .expectNoEvent(Duration.ofMillis(200))
      .thenCancel()
      .verify();
    expect(
      charge.calls.map((call) => call.outcome),
      'what became of the charge',
    ).toEqual(['cancelled']);
  });

  test('keeps the orders of two subscribers apart', async () => {
    const order = pretendMono((_: void, attempt) => Mono.just(`A${attempt}`));
    await playOut(() => {
      const paid = chargeOrder(order(), (id) => (id === 'A1' ? after(100, 71) : after(200, 72)));
      return Flux.merge(paid, paid);
    })
      .expectNext('A1 paid, receipt 71', 'A2 paid, receipt 72')
      .verifyComplete();
  });
});

describe('itemsBought', () => {
  test('emits every item, as its order arrives', async () => {
    const [name, first, second, third] = someWords(4);
    const ordersOf = pretendFlux<string, { items: string[] }>(() =>
      timeline([
        [100, { items: [first, second] }],
        [200, { items: [] }],
        [300, { items: [third] }],
      ]),
    );
    await verifyTimeline(
      () => itemsBought(after(50, name), ordersOf),
      [
        [150, first],
        [150, second],
        [350, third],
      ],
    );
    expect(ordersOf.inputs, 'the customers looked up').toEqual([name]);
  });

  test('is empty when there is no customer', async () => {
    await playOut(() => itemsBought(Mono.empty(), () => Flux.just({ items: ['tea'] }))).verifyComplete();
  });
});

describe('translateParagraphs', () => {
  test('emits each in its turn, while all the translations run together', async () => {
    const texts = someWords(5);
    const takes = [300, 100, 500, 200, 400];
    const translate = pretendMono((text: string) => after(takes[texts.indexOf(text)], `«${text}»`));
    await verifyTimeline(
      () => translateParagraphs(Flux.fromArray(texts), translate),
      [300, 300, 500, 500, 500].map((millis, position) => [millis, `«${texts[position]}»`]),
    );
    expect(translate.mostAtOnce, 'translations running at once').toBe(5);
  });
});

describe('doubleOneAtATime', () => {
  test('answers every two seconds, with one call at a time', async () => {
    const first = someNumber();
    const double = slowDoubler();
    await verifyTimeline(
      () => doubleOneAtATime(Flux.range(first, 4), double),
      [2000, 4000, 6000, 8000].map((millis, offset) => [millis, (first + offset) * 2]),
    );
    expect(double.mostAtOnce, 'calls running at once').toBe(1);
  });

  test('makes no more calls after one has failed', async () => {
    const double = pretendMono((n: number) => after(700, n === 2 ? new Error('overheated') : n * 2));
    await verifyTimeline(
      () => doubleOneAtATime(Flux.range(1, 4), double),
      [
        [700, 2],
        [1400, new Error('overheated')],
      ],
    );
    expect(double.inputs, 'the numbers sent').toEqual([1, 2]);
  });
});

describe('doubleTwoAtATime', () => {
  test('gives two answers every two seconds', async () => {
    const first = someNumber();
    const double = slowDoubler();
    await verifyTimeline(
      () => doubleTwoAtATime(Flux.range(first, 5), double),
      [2000, 2000, 4000, 4000, 6000].map((millis, offset) => [millis, (first + offset) * 2]),
    );
    expect(double.mostAtOnce, 'calls running at once').toBe(2);
  });

  test('keeps the order when a later call is quicker', async () => {
    const double = pretendMono((n: number) => after(n === 1 ? 3000 : 1000, n * 2));
    await playOut(() => doubleTwoAtATime(Flux.range(1, 4), double))
      .expectNext(2, 4, 6, 8)
      .verifyComplete();
    expect(double.mostAtOnce, 'calls running at once').toBe(2);
  });

  test('starts another call as soon as an answer is out', async () => {
    const double = pretendMono((n: number) => after(n === 1 ? 1000 : 3000, n * 2));
    await playOut(() => doubleTwoAtATime(Flux.range(1, 3), double))
      .expectNext(2, 4, 6)
      .verifyComplete();
    expect(
      double.calls.map((call) => call.startedAt),
      'when the calls started',
    ).toEqual([0, 0, 1000]);
  });
});

describe('runOnTwoProcessors', () => {
  function schedule(...jobs: [name: string, arrival: number, length: number][]) {
    const arrivals = timeline(jobs.map(([name, arrival, length]) => [arrival, { name, length }] as const));
    return runOnTwoProcessors(arrivals, (job) => after(job.length, job.name));
  }

  test('finishes the four jobs of the task on time', async () => {
    await verifyTimeline(
      () => schedule(['A', 0, 7000], ['B', 1000, 3000], ['C', 2000, 2000], ['D', 3000, 4000]),
      [
        [4000, 'B'],
        [6000, 'C'],
        [7000, 'A'],
        [10_000, 'D'],
      ],
    );
  });

  test('keeps both processors busy, and uses no third', async () => {
    const run = pretendMono((name: string) => after(1000, name));
    await playOut(() => runOnTwoProcessors(Flux.just('A', 'B', 'C'), run))
      .expectNextCount(3)
      .verifyComplete();
    expect(run.mostAtOnce, 'jobs running at once').toBe(2);
  });

  test('runs short jobs on one processor while a long one has the other', async () => {
    const [long, first, second, late] = someWords(4);
    const length = someNumber();
    await verifyTimeline(
      () => schedule([long, 0, 9000], [first, 0, length], [second, 0, length], [late, 5000, length]),
      [
        [length, first],
        [2 * length, second],
        [5000 + length, late],
        [9000, long],
      ],
    );
  });
});

describe('liveSuggestions', () => {
  const slowSearch = () =>
    pretendFlux((text: string) =>
      timeline([
        [200, `${text} 1`],
        [400, `${text} 2`],
      ]),
    );

  test('drops the old search for each new text', async () => {
    const [first, second, third] = someWords(3);
    const suggest = slowSearch();
    await verifyTimeline(
      () =>
        liveSuggestions(
          timeline([
            [0, first],
            [100, second],
            [350, third],
          ]),
          suggest,
        ),
      [
        [300, `${second} 1`],
        [550, `${third} 1`],
        [750, `${third} 2`],
      ],
    );
    expect(
      suggest.calls.map((call) => call.outcome),
      'what became of the searches',
    ).toEqual(['cancelled', 'cancelled', 'completed']);
  });

  test('cancels the search for an empty text, and starts none', async () => {
    const suggest = slowSearch();
    await playOut(() =>
      liveSuggestions(
        timeline([
          [0, 'tea'],
          [100, ''],
          [1000, 'jam'],
        ]),
        suggest,
      ),
    )
      .expectNext('jam 1', 'jam 2')
      .verifyComplete();
    expect(suggest.inputs, 'the texts searched for').toEqual(['tea', 'jam']);
  });

  test('completes when the typing ends with an empty text', async () => {
    await playOut(() => liveSuggestions(Flux.just('tea', ''), slowSearch())).verifyComplete();
  });
});

describe('labelledRows', () => {
  test('labels the rows, from one download', async () => {
    const [left, right] = [faker.string.alpha(4), faker.string.alpha(5)];
    const download = pretendFlux(() =>
      timeline([
        [100, `${left},${right}`],
        [200, 'Ann,Oslo'],
        [300, 'Bo,Rome'],
      ]),
    );
    await playOut(() => labelledRows(download()))
      .expectNext(`${left}=Ann ${right}=Oslo`, `${left}=Bo ${right}=Rome`)
      .verifyComplete();
    expect(download.calls.length, 'downloads').toBe(1);
  });

  test('reads the header afresh for each subscriber', async () => {
    let header = 'a,b,c';
    const rows = labelledRows(Flux.defer(() => Flux.just(header, '1,2,3')));
    await StepVerifier.create(rows).expectNext('a=1 b=2 c=3').verifyComplete();
    header = 'x,y,z';
    await StepVerifier.create(rows).expectNext('x=1 y=2 z=3').verifyComplete();
  });

  test('is empty when there are no lines', async () => {
    await StepVerifier.create(labelledRows(Flux.empty())).verifyComplete();
  });

  test('fails when the download does, before or after a row', async () => {
    const broken = Flux.error<string>(new Error('offline'));
    await StepVerifier.create(labelledRows(broken)).verifyErrorMessage('offline');
    await StepVerifier.create(labelledRows(broken.startWith('id', '7')))
      .expectNext('id=7')
      .verifyErrorMessage('offline');
  });
});

describe('upgradeRegions', () => {
  const regions = Flux.just(
    { name: 'north', servers: ['n1', 'n2', 'n3'] },
    { name: 'south', servers: ['s1', 's2'] },
    { name: 'west', servers: ['w1'] },
  );

  test('runs regions side by side and their servers in turn', async () => {
    const millis = someNumber();
    const upgrade = pretendMono((server: string) => after(millis, `${server} v2`));
    await verifyTimeline(
      () => upgradeRegions(regions, upgrade),
      [
        [millis, 'west: w1 v2'],
        [2 * millis, 'south: s1 v2, s2 v2'],
        [3 * millis, 'north: n1 v2, n2 v2, n3 v2'],
      ],
    );
    expect(upgrade.calls.length, 'upgrades').toBe(6);
  });

  test('stops everything when an upgrade fails', async () => {
    const upgrade = pretendMono((server: string) =>
      server === 's1' ? after<string>(50, new Error('no disk')) : after(100, 'v2'),
    );
    await playOut(() => upgradeRegions(regions, upgrade)).verifyErrorMessage('no disk');
    expect(
      Object.fromEntries(upgrade.calls.map((call) => [call.input, call.outcome])),
      'what became of the upgrades',
    ).toEqual({ n1: 'cancelled', s1: 'failed', w1: 'cancelled' });
  });
});
