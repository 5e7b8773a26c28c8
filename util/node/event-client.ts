import { get, type IncomingMessage } from 'node:http';

/** A client of server-sent events, on a connection of its own. */
export interface EventClient {
  /** The status and content type, once the head of the response has come. */
  head?: { status?: number; contentType?: string };
  /** The data of each event so far: parsed if it is JSON, and as it came if not. */
  readonly events: unknown[];
  /** `ended` if the server finished the response, and `cut` if the connection closed before that. */
  state: 'open' | 'ended' | 'cut';
  /** Starts reading, for a client that was connected without. */
  read(): void;
  disconnect(): void;
}

/** Connects to `url`. A client that is not `reading` lets the network fill up behind it. */
export function connectEvents(url: string, reading: boolean): EventClient {
  let response: IncomingMessage | undefined;
  let unfinished = '';
  const client: EventClient = {
    events: [],
    state: 'open',
    read() {
      reading = true;
      response?.resume();
    },
    disconnect: () => void request.destroy(),
  };

  function receive(text: string): void {
    const frames = (unfinished + text).split('\n\n');
    unfinished = frames.pop() ?? '';
    for (const frame of frames) {
      const data = /^data: ?(.*)$/m.exec(frame)?.[1];
      if (data !== undefined) client.events.push(parse(data));
    }
  }
  const cut = (): void => void (client.state = 'cut');
  const request = get(url, { agent: false }, (incoming) => {
    response = incoming.setEncoding('utf8').on('data', receive).on('error', cut);
    response.on('end', () => (client.state = 'ended'));
    client.head = { status: response.statusCode, contentType: response.headers['content-type'] };
    if (!reading) response.pause();
  }).on('error', cut);
  return client;
}

function parse(data: string): unknown {
  try {
    return JSON.parse(data);
  } catch {
    return data;
  }
}
