import { Store } from './store.ts';

/** The one store of this page. */
export const store = new Store(() => localStorage);

// A page that comes back from the browser's history, or from the background, may have missed a `storage` event.
for (const event of ['storage', 'pageshow', 'focus']) addEventListener(event, () => store.announce());
