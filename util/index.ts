/**
 * What the lessons lean on: made-up data, waiting, printing and pretend services.
 *
 * @module fluxlings/util
 */
export { faker } from './faker.ts';
export type { Mistake, Mistakes } from './mistakes.ts';
export { onComplete, onError, onNext, printer } from './printers.ts';
export { blockingSleep, now, sleep } from './sleep.ts';
export { todo } from './todo.ts';
export { mustAccept, mustReject } from './grading.ts';
export { pretendFlux, pretendMono, type Call, type CallLog, type Reply } from './services/pretend.ts';
export { after, timeline } from './services/scripted.ts';
export { show } from './show.ts';
export { tuneIn, type TunedIn } from './services/tune-in.ts';
export { playOut, playTimed } from './play.ts';
export type { ProductPage, ProductParts } from './services/product-page.ts';
export type { BookingDesk } from './services/booking-desk.ts';
export { NotFoundError, UnavailableError } from './services/failures.ts';
export { verifyTimeline, withoutRealWaiting } from './timing.ts';
export { Parcel } from './services/parcel.ts';
export { pretendTransaction, type DatabaseConnection, type OpenFile, type Transaction } from './services/resources.ts';
export {
  pretendChatRoom,
  pretendCursor,
  type BrokerChannel,
  type ChatListener,
  type ChatRoom,
  type FetchOrderPage,
  type Geocoder,
  type OrderPage,
  type RowCursor,
} from './services/callbacks.ts';
export { PuppetPublisher, RecordingSubscriber, RecordingSubscription } from './services/by-hand.ts';
export type { StationPage, StationReading, WeatherBoard, WeatherSettings } from './services/weather.ts';
