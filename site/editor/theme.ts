// The editor takes its colours from the site's stylesheet, and so follows light and dark.
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';

const colours = HighlightStyle.define([
  { tag: [tags.keyword, tags.operator, tags.function(tags.punctuation)], class: 'code-keyword' },
  { tag: [tags.string, tags.regexp], class: 'code-string' },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName, tags.className], class: 'code-constant' },
  {
    tag: [tags.variableName, tags.propertyName, tags.definition(tags.variableName)].map(tags.function),
    class: 'code-function',
  },
  { tag: tags.comment, class: 'code-comment' },
]);

const chrome = EditorView.theme({
  '&': { height: '100%', color: 'var(--text)', background: 'var(--surface)', fontSize: 'var(--code-size)' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--font-code)', lineHeight: '1.65', overflow: 'auto' },
  '.cm-content': { padding: '12px 0', caretColor: 'var(--text)' },
  '.cm-line': { padding: '0 16px 0 8px' },
  '.cm-gutters': { color: 'var(--text-soft)', background: 'var(--surface)', border: 'none' },
  '&.cm-focused .cm-activeLineGutter': { color: 'var(--accent)', background: 'var(--accent-soft)' },
  '.cm-activeLineGutter': { background: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 8px 0 14px' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-soft)', outline: '1px solid var(--accent-line)' },
  '.cm-tooltip': { background: 'var(--surface)', border: '1px solid var(--line-strong)', borderRadius: '6px' },
  '.cm-completionDetail': { float: 'right', marginLeft: '1.5em', fontStyle: 'normal', fontSize: '0.85em' },
  '.cm-tooltip.cm-completionInfo': { padding: '6px 10px', fontSize: '0.8125rem' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--font-code)' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li': { padding: '3px 10px' },
  '.cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]': {
    color: 'var(--on-accent)',
    background: 'var(--accent)',
  },
});

export const theme: Extension = [chrome, syntaxHighlighting(colours)];
