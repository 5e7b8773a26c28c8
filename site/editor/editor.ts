// A TypeScript editor. It is large, so load it with `import()`.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLineGutter, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view';
import { completion } from './completion.ts';
import { theme } from './theme.ts';

export interface EditorOptions {
  readonly parent: Element;
  readonly text: string;
  /** What a screen reader calls it. */
  readonly label: string;
  readonly readOnly?: boolean;
  readonly extensions?: Extension;
  onChange?(text: string): void;
  /** Called on Ctrl+Enter and Ctrl+S, or with ⌘ on a Mac. */
  onRun?(): void;
}

export class Editor {
  readonly view: EditorView;

  constructor({ parent, text, label, readOnly = false, extensions = [], onChange, onRun }: EditorOptions) {
    const run = (): boolean => {
      onRun?.();
      return true;
    };
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        keymap.of([
          { key: 'Mod-Enter', run },
          { key: 'Mod-s', run },
        ]),
        completion,
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, indentWithTab]),
        [lineNumbers(), highlightActiveLineGutter(), highlightSpecialChars(), EditorView.lineWrapping, theme],
        [history(), indentOnInput(), bracketMatching(), closeBrackets()],
        javascript({ typescript: true }),
        EditorState.readOnly.of(readOnly),
        EditorView.contentAttributes.of({
          'aria-label': `${label}. To leave the editor, press Escape and then Tab.`,
          tabindex: '0',
        }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onChange?.(this.text)),
        extensions,
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** The line that the cursor is on, counted from 1. */
  get line(): number {
    const { doc, selection } = this.view.state;
    return doc.lineAt(selection.main.head).number;
  }

  /** Changes the text in one step, which Ctrl+Z undoes. Only what differs is replaced, so the cursor stays. */
  replace(text: string): void {
    const old = this.text;
    if (text === old) return;
    const shorter = Math.min(old.length, text.length);
    let [head, tail] = [0, 0];
    while (head < shorter && old[head] === text[head]) head++;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const changes = { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
    this.view.dispatch({ changes, annotations: isolateHistory.of('full') });
  }

  /** Puts the cursor on `line`, counted from 1, and scrolls so that `top` is the first line to show. */
  goTo(line: number, top: number = line): void {
    const { doc } = this.view.state;
    const lineAt = (number: number): ReturnType<typeof doc.line> => doc.line(Math.min(Math.max(number, 1), doc.lines));
    this.view.dispatch({
      selection: { anchor: lineAt(line).to },
      effects: EditorView.scrollIntoView(lineAt(top).from, { y: 'start', yMargin: 16 }),
    });
  }

  /** Selects `text` if the cursor's line has it, so that typing replaces it. */
  selectOnLine(text: string): void {
    const line = this.view.state.doc.line(this.line);
    const anchor = line.from + line.text.indexOf(text);
    if (anchor >= line.from) this.view.dispatch({ selection: { anchor, head: anchor + text.length } });
  }
}
