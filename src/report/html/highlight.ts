import { posix } from 'node:path'
import { once } from '../../basics/collections.js'
import type * as Grammars from './grammars.js'

/** A piece of a line, and the class that colours it. */
export interface ColoredText {
  readonly text: string
  readonly color?: string
}

const loadGrammars = once((): typeof Grammars => require('./grammars.js'))

const knownLanguages = once(() => new Set(loadGrammars().refractor.listLanguages()))

/** A grammar's patterns can take time that grows with the square of the text, so it gets only this much at once. */
const [MAX_LINE_LENGTH, MAX_LINES_AT_ONCE] = [1000, 300]

/** Endings and file names that the highlighter does not know as names of languages. */
const LANGUAGES = new Map(
  Object.entries({
    bash: 'zsh',
    c: 'h',
    cmake: 'cmakelists.txt',
    cpp: 'cc cxx hh hpp',
    elixir: 'ex exs',
    hcl: 'tf',
    ini: 'cfg',
    javascript: 'cjs mjs',
    makefile: 'mk',
    markup: 'htm svelte vue',
    objectivec: 'm',
    perl: 'pl pm',
    powershell: 'ps1',
    protobuf: 'proto',
    python: 'pyi',
    ruby: 'gemfile rakefile',
    rust: 'rs',
    typescript: 'cts mts',
  }).flatMap(([language, names]) => names.split(' ').map((name) => [name, language])),
)

/** The highlighter's kinds of token, by the class that they get. */
const COLORS = new Map(
  Object.entries({
    comment: 'comment prolog doctype',
    keyword: 'keyword directive atrule important',
    string: 'string char regex attr-value url triple-quoted-string',
    value: 'number boolean constant builtin property attr-name key variable',
    name: 'function class-name tag selector title decorator target',
  }).flatMap(([color, kinds]) => kinds.split(' ').map((kind) => [kind, color])),
)

/** Undefined for a file whose language is not known. */
export function languageOf(path: string): string | undefined {
  const name = posix.basename(path).toLowerCase()
  const ending = name.slice(name.lastIndexOf('.') + 1)
  const language = LANGUAGES.get(name) ?? LANGUAGES.get(ending) ?? ending
  return knownLanguages().has(language) ? language : undefined
}

type SyntaxNode = ReturnType<typeof Grammars.refractor.highlight>['children'][number]

/** The pieces of each of these consecutive lines. Joined, they are that line again. A line that stays plain has none. */
export function highlight(lines: readonly string[], language: string): ColoredText[][] {
  const pieces: ColoredText[][] = []
  const visit = (node: SyntaxNode, color?: string): void => {
    if (node.type === 'element') {
      const own = (node.properties.className as string[]).map((kind) => COLORS.get(kind)).find(Boolean)
      for (const child of node.children) visit(child, own ?? color)
    } else if (node.type === 'text') {
      for (const [at, text] of node.value.split('\n').entries()) {
        if (at) pieces.push([])
        if (text) pieces[pieces.length - 1].push({ text, color })
      }
    }
  }
  for (let start = 0; start < lines.length; start += MAX_LINES_AT_ONCE) {
    const text = lines
      .slice(start, start + MAX_LINES_AT_ONCE)
      .map((line) => (line.length > MAX_LINE_LENGTH ? '' : line))
    pieces.push([])
    for (const node of loadGrammars().refractor.highlight(text.join('\n'), language).children) visit(node)
  }
  // Whatever a grammar does, the text that is shown is the file's.
  return lines.map((line, at) => (pieces[at]?.map(({ text }) => text).join('') === line ? pieces[at] : []))
}
