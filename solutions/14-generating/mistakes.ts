import { Flux, Mono, type FluxSink, type SynchronousSink } from 'fluxlings';
import type { BrokerChannel, ChatListener, Mistakes, RowCursor } from 'fluxlings/util';
import type * as answers from './exercise.ts';

function readRow(cursor: RowCursor, sink: SynchronousSink<string>): RowCursor {
  const row = cursor.read();
  if (row === undefined) sink.complete();
  else sink.next(row);
  return cursor;
}

function listenerFor(sink: FluxSink<string>): ChatListener {
  return { message: (text) => sink.next(text), closed: () => sink.complete(), failed: (error) => sink.error(error) };
}

export const mistakes: Mistakes<typeof answers> = {
  diceRolls: [
    {
      explanation: 'There is one roll too many. An iterator is read one value ahead, to find out whether it has ended.',
      answer: (roll) =>
        Flux.fromStream(function* () {
          for (;;) yield roll();
        }),
    },
    {
      explanation: 'The die is rolled once, during assembly, and that one result is emitted again and again.',
      answer: (roll) => Mono.just(roll()).repeat(),
    },
    {
      explanation: 'One value comes, and then silence. Your function runs once for the subscriber, not once a request.',
      answer: (roll) => Flux.create((sink) => sink.next(roll())),
    },
    {
      explanation: 'The round tells the sink nothing. What it returns is not emitted.',
      answer: (roll) => Flux.generate(() => roll()),
    },
  ],
  loanBalances: [
    {
      explanation: 'The balance lives outside the Flux, so a second subscriber carries on where the first one stopped.',
      answer: (debt, payment) =>
        Flux.generate((sink) => {
          debt = Math.max(0, debt - payment);
          sink.next(debt);
          if (debt === 0) sink.complete();
        }),
    },
    {
      explanation: 'The final 0 is missing. Completing does not emit, but one round is allowed to do both.',
      answer: (debt, payment) =>
        Flux.generate<number, number>(
          () => debt,
          (owed, sink) => {
            if (owed <= payment) sink.complete();
            else sink.next(owed - payment);
            return owed - payment;
          },
        ),
    },
  ],
  cursorRows: [
    {
      explanation: 'The cursor is closed only when its last row has been read. An error or a cancel leaves it open.',
      answer: (open) =>
        Flux.defer(() => {
          const cursor = open();
          return Flux.generate(() => cursor, readRow).doOnComplete(() => cursor.close());
        }),
    },
    {
      explanation:
        'A loop of your own reads every row at once, however few were requested. The rest pile up in memory.',
      answer: (open) =>
        Flux.create((sink) => {
          const cursor = open();
          sink.onDispose(() => cursor.close());
          for (let row = cursor.read(); row !== undefined; row = cursor.read()) sink.next(row);
          sink.complete();
        }),
    },
  ],
  validScans: [
    {
      explanation: 'A misread now ends the sequence, so the barcodes behind it are lost.',
      answer: (scan) =>
        Flux.generate((sink) => {
          const barcode = scan();
          if (barcode) sink.next(barcode);
          else sink.complete();
        }),
    },
    {
      explanation: 'The misreads are skipped, but the whole belt is scanned at once, whatever was requested.',
      answer: (scan) =>
        Flux.create((sink) => {
          for (let barcode = scan(); barcode !== undefined; barcode = scan()) if (barcode) sink.next(barcode);
          sink.complete();
        }),
    },
  ],
  placeOf: [
    {
      explanation: 'The subscriber can leave, but the geocoder never hears of it: what it returned is not used.',
      answer: (geocode, address) =>
        Mono.create((sink) => geocode(address, (error, place) => (error ? sink.error(error) : sink.success(place)))),
    },
    {
      explanation: 'A search that has already answered is called off too. Your clean-up follows every ending.',
      answer: (geocode, address) =>
        Mono.create((sink) =>
          sink.onDispose(geocode(address, (error, place) => (error ? sink.error(error) : sink.success(place)))),
        ),
    },
    {
      explanation: 'For an unknown address the sink is told nothing, so the Mono never ends. Empty has to be said.',
      answer: (geocode, address) =>
        Mono.create((sink) =>
          sink.onCancel(geocode(address, (error, place) => (error ? sink.error(error) : place && sink.success(place)))),
        ),
    },
  ],
  chatMessages: [
    {
      explanation:
        'The listener never leaves. A function that you return is ignored, and a look-alike is not the same listener.',
      answer: (room) =>
        Flux.create((sink) => {
          const listener = listenerFor(sink);
          room.join(listener);
          return () => room.leave(listener);
        }),
    },
    {
      explanation: 'The listener leaves on a cancel, but stays in a room that has closed or failed.',
      answer: (room) =>
        Flux.create((sink) => {
          const listener = listenerFor(sink);
          room.join(listener);
          sink.onCancel(() => room.leave(listener));
        }),
    },
  ],
  brokerJobs: [
    {
      explanation: 'All subscribers share one variable for the channel, so each of them uses the one opened last.',
      answer: (connect: (deliver: (job: string) => void) => BrokerChannel): Flux<string> => {
        let channel: BrokerChannel;
        return Flux.create((sink) => {
          channel = connect((job) => sink.next(job));
          sink.onDispose(() => channel.close()).onRequest((count) => channel.grant(count));
        });
      },
    },
    {
      explanation:
        'The broker gets unlimited credit, whatever was requested. Not every kind of sink reports real demand.',
      answer: (connect) =>
        Flux.push((sink) => {
          const channel = connect((job) => sink.next(job));
          sink.onDispose(() => channel.close()).onRequest((count) => channel.grant(count));
        }),
    },
    {
      explanation: 'Demand is read once, at the start. Requests that come later never reach the broker.',
      answer: (connect) =>
        Flux.create((sink) => {
          const channel = connect((job) => sink.next(job));
          sink.onDispose(() => channel.close());
          channel.grant(sink.requestedFromDownstream());
        }),
    },
  ],
  threadInOrder: [
    {
      explanation: 'The posts come level by level, so a reply is parted from the post that it answers.',
      answer: (first, repliesTo) => Mono.just(first).expand(repliesTo),
    },
    {
      explanation: 'Only the direct replies appear. Nobody asks for the replies to those.',
      answer: (first, repliesTo) => repliesTo(first).startWith(first),
    },
  ],
  everyOrder: [
    {
      explanation: 'Pages are fetched far ahead of the subscriber. The step that unpacks them asks for many at once.',
      answer: (fetchPage) =>
        fetchPage()
          .expand((page) => (page.next ? fetchPage(page.next) : Mono.empty()))
          .flatMapIterable((page) => page.orders),
    },
    {
      explanation: 'Paging stops at a page with no orders, although that page has a token for another.',
      answer: (fetchPage) =>
        fetchPage()
          .expand((page) => (page.next && page.orders.length > 0 ? fetchPage(page.next) : Mono.empty()))
          .concatMap((page) => Flux.fromIterable(page.orders)),
    },
    {
      explanation: 'After the last page comes the first again. A missing token has to end the branch, not be fetched.',
      answer: (fetchPage) =>
        fetchPage()
          .expand((page) => fetchPage(page.next))
          .concatMap((page) => Flux.fromIterable(page.orders)),
    },
  ],
};
