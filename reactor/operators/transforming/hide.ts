import { Relay } from '../../core/relay.ts';

/** Changes nothing, and so hides what upstream is: no fusion or shortcut crosses it. */
export class Hide<T> extends Relay<T> {}
