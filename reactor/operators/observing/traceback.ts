import { toError } from '../../core/exceptions.ts';
import type { Label } from '../../core/labels.ts';
import type { CoreSubscriber } from '../../core/protocol.ts';
import type { Source } from '../../core/source.ts';
import { CallSite } from './call-site.ts';
import { Transparent } from './passing.ts';

/** A line of a traceback: what was assembled, and where. */
type Site = readonly [what: string, where: string];

const HEADING = 'Error has been observed at the following site(s):';
/** An error that is used again and again must not collect lines for ever. */
const MOST_SITES = 100;

const tracebacks = new WeakMap<Error, { readonly stack: string; readonly sites: Site[] }>();

/** Marks a point that errors record in their traceback: by its description, by the caller's line, or by both. */
export function checkpoint<T>(source: Source<T>, description: string | undefined, withLine: boolean): Source<T> {
  const label = { step: description === undefined ? undefined : `checkpoint("${description}")` };
  if (description !== undefined && !withLine) return new Traced(source, () => ['checkpoint', description], label);
  const site = new CallSite();
  return new Traced(source, () => [`checkpoint(${description ?? ''})`, site.place()], label);
}

/** Marks an operator with the line that assembled it, for `Hooks.onOperatorDebug`. */
export function traceAssembly<T>(source: Source<T>): Source<T> {
  if (source instanceof Traced) return source;
  const site = new CallSite();
  return new Traced(source, () => {
    const operator = site.operator();
    return operator === undefined ? undefined : [operator, site.place()];
  });
}

/** Behaves as its upstream does, shortcuts included, and adds a line to the traceback of each error. */
class Traced<T> implements Source<T> {
  readonly call: Source<T>['call'];
  readonly constant: Source<T>['constant'];
  readonly prefetch: number | undefined;

  constructor(
    readonly upstream: Source<T>,
    private readonly locate: () => Site | undefined,
    readonly label?: Label,
  ) {
    this.constant = upstream.constant;
    this.prefetch = upstream.prefetch;
    if (upstream.call === undefined) return;
    this.call = () => {
      try {
        return upstream.call?.();
      } catch (thrown) {
        throw this.stamp(thrown);
      }
    };
  }

  subscribe(downstream: CoreSubscriber<T>): void {
    this.upstream.subscribe(new OnAssembly(downstream, this));
  }

  stamp(thrown: unknown): Error {
    const error = toError(thrown);
    const site = this.locate();
    if (site) addToTraceback(error, site);
    return error;
  }
}

class OnAssembly<T> extends Transparent<T> {
  constructor(
    downstream: CoreSubscriber<T>,
    private readonly traced: Traced<T>,
  ) {
    super(downstream);
  }

  protected override error(error: Error): void {
    this.downstream.onError(this.traced.stamp(error));
  }

  override poll(): T | undefined {
    try {
      return super.poll();
    } catch (thrown) {
      throw this.traced.stamp(thrown);
    }
  }
}

function addToTraceback(error: Error, site: Site): void {
  const traceback = tracebacks.get(error) ?? { stack: error.stack ?? String(error), sites: [] };
  tracebacks.set(error, traceback);
  const { stack, sites } = traceback;
  if (sites.length === MOST_SITES || sites.some(([what, where]) => what === site[0] && where === site[1])) return;
  sites.push(site);
  const width = Math.max(...sites.map(([what]) => what.length));
  const lines = sites.map(([what, where], index) =>
    index === 0 ? `\t*__${what.padStart(width, '_')} ⇢ ${where}` : `\t|_ ${what.padStart(width)} ⇢ ${where}`,
  );
  // Unlike an assignment, this does not throw when the error is frozen.
  Reflect.set(error, 'stack', [stack, HEADING, ...lines].join('\n'));
}
