import * as monaco from 'monaco-editor/editor/editor.api.js';
import EditorWorker from 'monaco-editor/editor/editor.worker.js?worker';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController.js';
import 'monaco-editor/features/bracketMatching/register.js';
import 'monaco-editor/features/clipboard/register.js';
import 'monaco-editor/features/codicon/register.js';
import 'monaco-editor/features/folding/register.js';
import 'monaco-editor/features/hover/register.js';
import 'monaco-editor/features/linesOperations/register.js';
import 'monaco-editor/features/parameterHints/register.js';
import 'monaco-editor/features/readOnlyMessage/register.js';
import 'monaco-editor/features/snippet/register.js';
import 'monaco-editor/features/wordOperations/register.js';
import { DIALECT_NAMES } from '../../../../core/language/program-text';
import { SYNTAX_COLOURS, tokensOf } from '../syntax-colours';

export type CodeView = monaco.editor.IStandaloneCodeEditor;
export type Decoration = monaco.editor.IModelDeltaDecoration;

/** Each dialect is a language of Monaco's. Only this one has completion, hovers and folding. */
export const LANGUAGE = 'sinumerik';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

/** No token reaches beyond its line. */
const NO_STATE: monaco.languages.IState = { clone: () => NO_STATE, equals: () => true };

for (const dialect of DIALECT_NAMES) {
  monaco.languages.register({ id: dialect });
  monaco.languages.setLanguageConfiguration(dialect, {
    colorizedBracketPairs: [],
    comments: dialect === 'system800' ? { blockComment: ['(', ')'] } : { lineComment: ';' },
    brackets: [
      ['(', ')'],
      ['[', ']'],
    ],
  });
  monaco.languages.setTokensProvider(dialect, {
    getInitialState: () => NO_STATE,
    tokenize: (line) => ({
      endState: NO_STATE,
      tokens: tokensOf(line, dialect).map(({ kind, start }) => ({
        startIndex: start,
        scopes: kind,
      })),
    }),
  });
}

monaco.editor.defineTheme('softkey', {
  base: 'vs',
  inherit: false,
  rules: Object.entries({ '': SYNTAX_COLOURS.plain, ...SYNTAX_COLOURS }).map(
    ([token, foreground]) => ({ token, foreground }),
  ),
  colors: {
    'editor.background': '#ffffff',
    'editor.lineHighlightBackground': '#ffe2b3',
    'editorGutter.background': '#eef1f4',
    'editorLineNumber.foreground': '#5b6874',
    'editorHoverWidget.foreground': '#14191e',
    'editor.selectionBackground': '#9cc7e8',
    'editor.inactiveSelectionBackground': '#9cc7e8',
    'editorSuggestWidget.selectedBackground': '#2479b5',
  },
});

export const EDITOR_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  theme: 'softkey',
  automaticLayout: true,
  minimap: { enabled: false },
  scrollBeyondLastLine: false,
  lineNumbersMinChars: 4,
  // What is typed is what is stored.
  autoClosingBrackets: 'never',
  autoClosingQuotes: 'never',
  autoIndent: 'keep',
  trimAutoWhitespace: false,
  // Looking for enclosing brackets reads far through a program that has none.
  matchBrackets: 'near',
  guides: { indentation: false },
  renderControlCharacters: true,
  // A refused key would stay in an EditContext, and put the next ones in the wrong place.
  editContext: false,
  showFoldingControls: 'always',
  foldingHighlight: false,
  fixedOverflowWidgets: true,
  // It may lie over softkeys, so it must not stay under a pointer that is on its way to one.
  // Above one of the first lines it would be cut down to a strip.
  hover: { sticky: false, above: false },
  // The editor opens the list itself, since most words, such as X10, need none.
  quickSuggestions: false,
  wordBasedSuggestions: 'off',
  suggest: { selectionMode: 'never', showWords: false },
};

export { monaco };
