import MarkdownIt, { type Token } from 'markdown-it';
import { exampleView } from './examples.ts';
import type { Highlight } from './highlight.ts';
import { Html } from './html.ts';
import { outline, type Passage } from './outline.ts';

/** A `ts diagram` fence. */
export interface DiagramSource {
  readonly code: string;
  readonly realTime: boolean;
  /** The Markdown file, and the line of the opening fence in it. */
  readonly file: string;
  readonly line: number;
}

export type DrawDiagram = (source: DiagramSource) => Html | undefined | Promise<Html | undefined>;

/** Where a text comes from, and the path of the page that it goes to. */
export interface Origin {
  readonly file: string;
  readonly path: string;
}

/** The URL on the page for a link in the text, or nothing if the site has no such place. */
export type ResolveLink = (href: string, origin: Origin) => string | undefined;

export interface Article {
  readonly body: Html;
  /** The text under each heading. The first is the title's. */
  readonly passages: readonly Passage[];
}

export class Markdown {
  private readonly parser = new MarkdownIt({ html: true });

  constructor(
    readonly highlight: Highlight,
    private readonly resolveLink: ResolveLink,
    private readonly drawDiagram?: DrawDiagram,
  ) {
    const { rules } = this.parser.renderer;
    rules.fence = (tokens, index) => {
      const [language] = wordsOf(tokens[index]);
      return exampleView({ language, code: tokens[index].content }, highlight).markup;
    };
    rules.table_open = () => '<div class="table" tabindex="0"><table>';
    rules.table_close = () => '</table></div>';
  }

  /** A whole file, with anchors on its headings and with its examples put together. */
  async article(text: string, origin: Origin): Promise<Article> {
    const tokens = this.parse(text, origin);
    const passages = outline(tokens);
    for (const [index, token] of tokens.entries()) {
      if (wordsOf(token)[0] === 'ts') await this.joinExample(tokens, index, origin);
    }
    return { body: this.render(tokens), passages };
  }

  /** A few paragraphs, such as a hint or a doc comment. Without an origin, links stay as they are. */
  fragment(text: string, origin?: Origin): Html {
    return this.render(this.parse(text, origin));
  }

  /** One line, such as a title. */
  inline(text: string): Html {
    return new Html(this.parser.renderInline(text));
  }

  private render(tokens: Token[]): Html {
    return new Html(this.parser.renderer.render(tokens, this.parser.options, {}));
  }

  private parse(text: string, origin?: Origin): Token[] {
    const tokens = this.parser.parse(text, {});
    if (origin) for (const { children } of tokens) this.rewriteLinks(children ?? [], origin);
    return tokens;
  }

  private rewriteLinks(inline: Token[], origin: Origin): void {
    for (const [index, token] of inline.entries()) {
      if (token.type !== 'link_open' && token.type !== 'image') continue;
      const attribute = token.type === 'image' ? 'src' : 'href';
      const url = this.resolveLink(String(token.attrGet(attribute)), origin);
      if (url !== undefined) token.attrSet(attribute, url);
      else if (token.type === 'image') token.type = 'text';
      else {
        // A link to a file that only a clone has keeps its words.
        const close = inline.slice(index).find(({ type }) => type === 'link_close');
        for (const end of [token, close]) if (end) end.hidden = true;
      }
    }
  }

  /** Replaces the `ts` fence at `index`, and the `output` and `java` fences after it, with one block. */
  private async joinExample(tokens: Token[], index: number, { file }: Origin): Promise<void> {
    const fence = tokens[index];
    const words = wordsOf(fence);
    const take = (language: string): string | undefined =>
      wordsOf(tokens[index + 1])[0] === language ? tokens.splice(index + 1, 1)[0].content : undefined;
    const source = {
      code: fence.content,
      realTime: words.includes('real-time'),
      file,
      line: (fence.map?.[0] ?? 0) + 1,
    };
    const diagram = words.includes('diagram') ? await this.drawDiagram?.(source) : undefined;
    const parts = { language: 'ts', code: fence.content, output: take('output'), java: take('java'), diagram };
    fence.type = 'html_block';
    fence.content = exampleView(parts, this.highlight).markup;
  }
}

function wordsOf(token: Token | undefined): string[] {
  return token?.type === 'fence' ? token.info.trim().split(/\s+/) : [];
}
