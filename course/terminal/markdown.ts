import MarkdownIt, { type Token } from 'markdown-it';
import { paint, paragraphs, wrap } from './text.ts';

const parser = new MarkdownIt('commonmark').enable('table');

/** Draws the Markdown of a task, a hint or an explanation. */
export function markdownView(markdown: string, width: number): string[] {
  const blocks: string[][] = [];
  let bullet = '';
  let row: string[] | undefined;
  for (const token of parser.parse(markdown, {})) {
    if (token.type === 'list_item_open') bullet = token.info ? `${token.info}. ` : '• ';
    else if (token.type === 'fence' || token.type === 'code_block') blocks.push(codeView(token.content, width));
    else if (token.type === 'table_open' || token.type.endsWith('list_open')) blocks.push([]);
    else if (token.type === 'tr_open') row = [];
    else if (token.type === 'tr_close') {
      blocks.at(-1)?.push(...wrap(row?.join(paint.dim(' │ ')) ?? '', width, '  '));
      row = undefined;
    } else if (token.type === 'inline') {
      const text = (token.children ?? []).map(inline).join('');
      if (row) row.push(text);
      else if (bullet) blocks.at(-1)?.push(...wrap(text, width, bullet));
      else blocks.push(wrap(text, width));
      bullet = '';
    }
  }
  return paragraphs(...blocks);
}

/** Draws source code, with its comments dimmed. */
export function codeView(code: string, width: number): string[] {
  return code
    .trimEnd()
    .split('\n')
    .flatMap((line) => {
      const lines = wrap(line, width, '  ');
      return /^\s*(\/\/|\/?\*)/.test(line) ? lines.map(paint.dim) : lines;
    });
}

function inline({ type, content }: Token): string {
  if (type === 'code_inline') return paint.isColorSupported ? paint.cyan(content) : `\`${content}\``;
  if (type === 'softbreak') return ' ';
  return type === 'hardbreak' ? '\n' : content;
}
