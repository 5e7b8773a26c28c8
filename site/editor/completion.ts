import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { javascriptLanguage } from '@codemirror/lang-javascript';
import { syntaxTree } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { keymap } from '@codemirror/view';
import { fetchJson } from '../client/site-url.ts';
import { MEMBERS_FILE, membersAfter, type Members } from './members.ts';

let loading: Promise<Members | undefined> | undefined;

/** Completes the library's names after a dot, beside the keywords and local names that CodeMirror offers. */
export const completion: Extension = [
  autocompletion({ icons: false, filterStrict: true }),
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  javascriptLanguage.data.of({ autocomplete: completeMember }),
];

async function completeMember({ state, pos }: CompletionContext): Promise<CompletionResult | null> {
  const node = syntaxTree(state).resolveInner(pos, -1);
  const receiver = node.parent?.name === 'MemberExpression' && node.parent.firstChild;
  if (!receiver || !['.', '?.', 'PropertyName'].includes(node.name)) return null;
  // The editor works without the list, and the next dot tries again.
  const members = await (loading ??= fetchJson<Members>(MEMBERS_FILE).catch(() => (loading = undefined)));
  if (!members) return null;
  return {
    from: node.name === 'PropertyName' ? node.from : pos,
    options: membersAfter(state.sliceDoc(receiver.from, receiver.to), members),
    validFor: /^\w*$/,
  };
}
