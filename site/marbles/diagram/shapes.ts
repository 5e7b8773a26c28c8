// The SVG of each part of a diagram. Colours come from the classes in marbles.css.
import { Html, html, type Content } from '../../generator/html.ts';
import type { SignalKind } from '../trace.ts';
import { MARBLE_RADIUS, marbleReach, type Instant } from './layout.ts';
import { timeText, widthOf } from './text.ts';

const UNDER = 25;
/** Beyond the edge of any diagram, which may be given more room than its marks take. */
export const FAR_RIGHT = 20_000;

/** An element. The names are ours, and the values and the text are escaped. */
export function svg(name: string, attributes: Record<string, string | number>, ...children: Content[]): Html {
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${html`${value}`}"`);
  return new Html(`<${name}${list.join('')}>${html`${children}`}</${name}>`);
}

/** A signal, around the origin. */
export function shape(kind: SignalKind, caption = '', tag = ''): Content {
  const worker = tag && svg('text', { class: 'worker', y: UNDER }, tag);
  switch (kind) {
    case 'subscribe':
      return svg('circle', { r: 3.5 });
    case 'next': {
      const [reach, radius] = [marbleReach(caption), MARBLE_RADIUS];
      const box = { x: -reach, y: -radius, width: 2 * reach, height: 2 * radius, rx: radius };
      return [svg('rect', box), svg('text', { class: 'value', y: 4 }, caption), worker];
    }
    case 'complete':
      return [svg('path', { d: 'M0-12V12' }), worker];
    case 'error':
      return [
        svg('path', { d: 'M-7-7 7 7M7-7-7 7' }),
        caption && svg('text', { class: 'cause', x: 13, y: 4 }, caption),
        worker,
      ];
    default:
      return [
        svg('path', { d: 'M0 12V-8M-4-3 0-9 4-3' }),
        caption && svg('text', { y: UNDER }, caption, tag && svg('tspan', { class: 'worker' }, ` ${tag}`)),
      ];
  }
}

/** The time axis at `y`, with a band above each instant that is spread out. */
export function axis(instants: readonly Instant[], y: number): Html {
  let taken = 0;
  const parts = instants.map(({ time, from, to, spread }) => {
    const label = timeText(time);
    const reach = widthOf(label, 10) / 2;
    const x = Math.max((from + to) / 2, reach + 2);
    const fits = x - reach >= taken;
    if (fits) taken = x + reach + 4;
    return [
      spread && instants.length > 1 && svg('rect', { x: from - 2, width: to - from + 4, height: y }),
      svg('path', { d: `M${from - 2} ${y}H${to + 2}` }),
      fits && svg('text', { x, y: y + 15 }, label),
    ];
  });
  return svg('g', { class: 'axis' }, svg('line', { x2: FAR_RIGHT, y1: y, y2: y }), parts);
}
