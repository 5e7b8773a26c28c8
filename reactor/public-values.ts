export { Disposables, type CompositeDisposable, type SwapDisposable } from './disposables.ts';
export { BaseSubscriber } from './subscribers/base-subscriber.ts';
