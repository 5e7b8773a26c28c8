import { createCssVariablesTheme, createHighlighter, type BundledLanguage } from 'shiki';
import { html, type Html } from './html.ts';

const LANGUAGES: BundledLanguage[] = ['ts', 'java', 'sh', 'json'];

/** Marks up code with the `code-*` classes, which the editor uses too. Code in an unknown language stays plain. */
export type Highlight = (code: string, language: string) => Html;

export async function loadHighlighter(): Promise<Highlight> {
  const theme = createCssVariablesTheme({ name: 'classes' });
  const shiki = await createHighlighter({ themes: [theme], langs: LANGUAGES });
  const known = new Set(shiki.getLoadedLanguages());
  return (code, language) => {
    const lang = (known.has(language) ? language : 'text') as BundledLanguage;
    // A time limit would make the result depend on how busy the machine is.
    const lines = shiki.codeToTokensBase(code.trimEnd(), { lang, theme, tokenizeTimeLimit: 0 });
    const marked = lines.map((tokens, index) => [
      index > 0 && '\n',
      tokens.map(({ content, color = '' }) => {
        const kind = /token-(keyword|string|constant|function|comment)/.exec(color)?.[1];
        return kind ? html`<span class="code-${kind}">${content}</span>` : content;
      }),
    ]);
    return html`<pre tabindex="0"><code>${marked}</code></pre>`;
  };
}
