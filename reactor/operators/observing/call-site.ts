const FRAMES_WANTED = 30;
/** A stack frame as V8 prints it, and as Firefox and Safari do. */
const FRAME = /^\s+at (?:(?<name>.+?) \()?(?<file>.+?):\d+:\d+\)?$|^(?<shortName>[^@]*)@(?<shortFile>.+?):\d+:\d+$/;
/** Methods that are on the stack when the library assembles a publisher for itself, while a pipeline runs. */
const RUNNING = /\b(subscribe|onSubscribe|onNext|onError|onComplete|request|cancel)$/;

interface Frame {
  readonly name: string;
  readonly file: string;
  readonly text: string;
}

/** Remembers which line of the user's code called into the library. The stack is read only if someone asks. */
export class CallSite {
  private readonly snapshot: Error;

  constructor() {
    const limited = Error as { stackTraceLimit?: number };
    const usual = limited.stackTraceLimit;
    limited.stackTraceLimit = FRAMES_WANTED;
    this.snapshot = new Error();
    limited.stackTraceLimit = usual;
  }

  /** The user's line, such as `at main (shop.ts:3:14)`. */
  place(): string {
    return this.split().caller?.text ?? 'at an unknown place';
  }

  /** The method that the user called, such as `Flux.map`, or `undefined` if the call was the library's own. */
  operator(): string | undefined {
    const { inside, caller } = this.split();
    if (caller === undefined || inside.some(({ name }) => RUNNING.test(name))) return undefined;
    return inside.at(-1)?.name.replace(/^Function\./, '');
  }

  private split(): { inside: Frame[]; caller?: Frame } {
    const frames = (this.snapshot.stack ?? '').split('\n').flatMap(parseFrame);
    // The top frame is in this file, which tells where the library is: in a folder, or bundled into one file.
    const library = frames[0]?.file.replace(/operators[\\/]observing[\\/][^\\/]+$/, '') ?? '';
    const index = frames.findIndex(({ file }) => !file.startsWith(library) || /\.test\.\w+$/.test(file));
    return index < 0 ? { inside: frames } : { inside: frames.slice(0, index), caller: frames[index] };
  }
}

function parseFrame(line: string): Frame[] {
  const parts = FRAME.exec(line)?.groups;
  if (parts === undefined) return [];
  const text = parts.file === undefined ? `at ${line}` : line.trim();
  return [{ name: parts.name ?? parts.shortName ?? '', file: parts.file ?? parts.shortFile, text }];
}
