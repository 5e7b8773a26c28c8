/**
 * What the lessons lean on: made-up data, waiting, printing, pretend services, and the tools of their test suites.
 *
 * @module fluxlings/util
 */

// For exercises, examples and demos.
export { faker } from './faker.ts';
export { onComplete, onError, onNext, printer } from './printers.ts';
export { show } from './show.ts';
export { blockingSleep, now, sleep } from './sleep.ts';
export { todo } from './todo.ts';

// Pretend services, and the types that exercises share with their suites.
export type { BookingDesk } from './services/booking-desk.ts';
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
export { NotFoundError, UnavailableError } from './services/failures.ts';
export { Parcel } from './services/parcel.ts';
export { pretendFlux, pretendMono, type Call, type CallLog, type Reply } from './services/pretend.ts';
export type { ProductPage, ProductParts } from './services/product-page.ts';
export { pretendTransaction, type DatabaseConnection, type OpenFile, type Transaction } from './services/resources.ts';
export { after, timeline } from './services/scripted.ts';
export type { StationPage, StationReading, WeatherBoard, WeatherSettings } from './services/weather.ts';

// For suites and their recorded mistakes.
export { mustAccept, mustReject } from './suites/grading.ts';
export type { Mistake, Mistakes } from './suites/mistakes.ts';
export { PuppetPublisher, RecordingSubscription } from './suites/puppet.ts';
export { withoutRealWaiting } from './suites/real-waiting.ts';
export { RecordingSubscriber, tuneIn } from './suites/recording-subscriber.ts';
export { failingAfter, someNames, someNumber, someWords } from './suites/samples.ts';
export { verifyTimeline } from './suites/verify-timeline.ts';
export { passTime, playOut } from './suites/virtual-time.ts';
