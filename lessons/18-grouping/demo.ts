import { Duration, Flux, Mono } from 'fluxlings';
import { after, show, timeline } from 'fluxlings/util';
import * as yours from './exercise.ts';

const pace = Duration.ofMillis(200);
const ids = Flux.just('a1', 'a2', 'a3', 'b1', 'b2');
const sales = Flux.just({ shop: 'York', amount: 5 }, { shop: 'Bath', amount: 2 }, { shop: 'York', amount: 4 });
const chats = Flux.range(0, 1000).map((n) => `chat ${n}`);
const transfers = ids.map((id) => ({ id, account: { bank: 7, number: id.charCodeAt(0) } }));
const events = ids.map((id) => ({ key: id[0], id }));
const orders = Flux.just(0, 0, 1, 2).map((customer) => ({ customer, item: 'tea' }));
const views = ids.map((id) => ({ reader: id[0], article: id }));
const clicks = timeline([0, 100, 500].map((time) => [time, { visitor: 'Ann', page: `page ${time}` }]));

await show('One pace for all', () => ids.delayElements(pace));
await show('A pace for each key', () => ids.groupBy((id) => id[0]).flatMap((group) => group.delayElements(pace)));

await show('18.1 takingsPerShop', () => yours.takingsPerShop(sales));
await show('18.2 runningBalances', () =>
  yours.runningBalances(sales.map(({ shop, amount }) => ({ account: shop, amount }))),
);
await show('18.3 numberedMessages: how many of 1000 come out', () => yours.numberedMessages(chats).take(pace).count());
await show('18.4 pacedTransfers', () => yours.pacedTransfers(transfers));
await show('18.5 processPartitions', () =>
  yours.processPartitions(events, ({ id }) => (id === 'a2' ? Mono.error(new Error('refused')) : Mono.just(id))),
);
await show('18.6 ordersInLanes', () =>
  yours.ordersInLanes(orders, 2, ({ customer, item }) => after(100, `${item} for customer ${customer}`)),
);
await show('18.7 freeArticles, two each', () => yours.freeArticles(views, 2));
await show('18.8 visitSessions', () => yours.visitSessions(clicks, pace));
