// What a part of the site gives to the generator, and what it gets. The parts are listed in site/sections.ts.
import type { Catalogue } from '../../course/catalogue/catalogue.ts';
import type { SearchEntry } from '../search/entries.ts';
import type { Html } from './html.ts';
import type { DrawDiagram, Markdown } from './markdown.ts';

export interface Link {
  readonly label: string;
  /** From the site's root. */
  readonly path: string;
}

export interface Page {
  /** From the site's root: `''`, or a folder such as `operators/flux/map/`. */
  readonly path: string;
  readonly title: string;
  readonly description: string;
  /** The content of `<main>`. */
  readonly body: Html;
  /** Navigation beside the content, which folds into a menu on a narrow screen. See `sidebar` in navigation.ts. */
  readonly sidebar?: Html;
  /** What follows `<main>` as a column of its own. */
  readonly aside?: Html;
  /** Lets the content be wider than a column of text. */
  readonly wide?: boolean;
  /** The names of the scripts to load. */
  readonly scripts?: readonly string[];
}

export interface Site {
  readonly catalogue: Catalogue;
  readonly markdown: Markdown;
  /** The folder that is being built. */
  readonly folder: string;
}

export interface Contribution {
  readonly pages?: readonly Page[];
  readonly search?: readonly SearchEntry[];
  /** Other files, by their paths from the site's root. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
}

export interface Section {
  /** Its entry in the header of every page. */
  readonly link?: Link;
  /** Modules for pages, by name: `{ explorer: 'site/explorer/main' }` becomes `assets/explorer.js`. */
  readonly scripts?: Readonly<Record<string, string>>;
  /** Modules for `startWorker`, named likewise. They may import Node's modules, which fail only when used. */
  readonly workers?: Readonly<Record<string, string>>;
  /** Files such as `site/styles/home.css`. They join the one stylesheet that every page loads. */
  readonly styles?: readonly string[];
  /** Called for each `ts diagram` fence. What it returns goes below the example. */
  readonly drawDiagram?: DrawDiagram;
  build?(site: Site): Contribution | Promise<Contribution>;
}
