import { FluxCombining } from './combining.ts';

export abstract class FluxSequencing<T> extends FluxCombining<T> {}
