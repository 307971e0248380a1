import { messageOf } from '../diagnostics/markset-error.ts'
import type { Place, Warn } from '../diagnostics/warning.ts'
import { cleanText, countLineEnds } from './source.ts'

export interface FrontMatter {
  readonly data: Record<string, unknown>
  /** Where a key is written, or else the nearest key above it. */
  placeOf(keyPath: readonly string[]): Place
}

interface FrontMatterBlock {
  readonly syntax: 'YAML' | 'TOML'
  readonly content: string
  /** The line on which the content starts. */
  readonly line: number
  /** The offset after the closing fence. */
  readonly end: number
}

type Parsed =
  { readonly data: unknown } | { readonly problem: string; readonly line: number; readonly column?: number }

const YAML_KEY = /^ *(?:"[^"]*"|'[^']*'|[\p{L}\p{N}_$@][\p{L}\p{N}\p{M}_$@.:/ -]*?) *:(?:\s|$)/u
/** One word before the colon: what a sentence with a colon in it seldom has. */
const YAML_WORD_KEY = /^ *["']?[\p{L}_$][\p{L}\p{N}\p{M}_.:-]*["']? *:/u
const TOML_KEY = /^\s*(?:\[.+\]|[\w"'. -]+=)/

/** Finds front matter by its shape alone, so that prose between two rules is never taken for it. */
function findFrontMatter(text: string): FrontMatterBlock | undefined {
  const opening = /^\s*?^(---|\+\+\+)[ \t]*\n/my.exec(text)
  if (!opening) return undefined
  const syntax = opening[1] === '---' ? 'YAML' : 'TOML'
  const fence = syntax === 'YAML' ? /^(?:---|\.\.\.)[ \t]*$/gm : /^\+\+\+[ \t]*$/gm
  fence.lastIndex = opening[0].length
  const closing = fence.exec(text)
  if (!closing) return undefined
  const content = text.slice(opening[0].length, closing.index)
  const line = 1 + countLineEnds(opening[0])
  const fits = content === '' || (syntax === 'YAML' ? looksLikeYaml(content) : looksLikeToml(content))
  return fits ? { syntax, content, line, end: fence.lastIndex } : undefined
}

function significantLines(content: string): string[] {
  return content.split('\n').filter((line) => !/^\s*(?:#|$)/.test(line))
}

function looksLikeYaml(content: string): boolean {
  const lines = significantLines(content)
  const [first] = lines
  if (first === undefined) return false
  if (/^\{\s*(?:"|$)/.test(first)) return true
  if (!YAML_KEY.test(first)) return false
  // Set off by blank lines and led by a capital, as in "Note: …", it is a paragraph between rules.
  if (content.startsWith('\n') && content.endsWith('\n\n') && !/^[a-z]/.test(content.trimStart()))
    return false
  const strays = lines.filter((line) => !YAML_KEY.test(line) && !/^[\s\]}-]/.test(line))
  if (strays.length === 0) return lines.some((line) => YAML_WORD_KEY.test(line)) || lines.length > 1
  // A slip in front matter leaves a lower-case key at the top and no paragraphs below it.
  return /^[a-z][\w-]*:/.test(first) && (!content.includes('\n\n') || strays.length < lines.length / 3)
}

function looksLikeToml(content: string): boolean {
  return TOML_KEY.test(significantLines(content)[0] ?? '')
}

/** Clean text with its front matter turned into blank lines, so that the rest keeps its line numbers. */
export function withoutFrontMatter(text: string): string {
  const block = findFrontMatter(text)
  return block ? '\n'.repeat(countLineEnds(text, 0, block.end)) + text.slice(block.end) : text
}

export async function readFrontMatter(
  text: string,
  { file, warn }: { readonly file?: string; readonly warn: Warn },
): Promise<FrontMatter | undefined> {
  const block = findFrontMatter(cleanText(text))
  if (!block?.content) return undefined
  const content = block.content.normalize('NFC')
  const parsed = await (block.syntax === 'YAML' ? parseYaml(content) : parseToml(content))
  if ('problem' in parsed) {
    warn({
      code: 'invalid-front-matter',
      message: `the front matter is not valid ${block.syntax}, and is ignored: ${parsed.problem}`,
      hint: 'check the indentation, and put quotes around a value that has punctuation in it',
      file,
      line: block.line + parsed.line - 1,
      column: parsed.column,
    })
    return undefined
  }
  if (typeof parsed.data !== 'object' || parsed.data === null) return undefined
  return { data: { ...parsed.data }, placeOf: (keyPath) => ({ file, ...locateKey(block, keyPath) }) }
}

function briefly(message: string): string {
  const [first = ''] = message.replace(/^Invalid TOML document: /, '').split(/\n| at line \d/)
  return first.charAt(0).toLowerCase() + first.slice(1)
}

async function parseYaml(content: string): Promise<Parsed> {
  const { parse, YAMLError } = await import('yaml')
  try {
    return { data: parse(content, { logLevel: 'error', uniqueKeys: false, merge: true }) }
  } catch (error) {
    const position = error instanceof YAMLError ? error.linePos?.[0] : undefined
    const line = Math.min(position?.line ?? 1, countLineEnds(content))
    return { problem: briefly(messageOf(error)), line, column: position?.col }
  }
}

async function parseToml(content: string): Promise<Parsed> {
  const { parse, TomlError } = await import('smol-toml')
  try {
    return { data: parse(content) }
  } catch (error) {
    const { line, column } = error instanceof TomlError ? error : { line: 1, column: undefined }
    return { problem: briefly(messageOf(error)), line, column }
  }
}

/** In both syntaxes, each key of a path is written somewhere after the one before it. */
function locateKey({ content, line }: FrontMatterBlock, keyPath: readonly string[]): Place {
  let offset = 0
  for (const [depth, key] of keyPath.entries()) {
    const name = key.replace(/[^\w]/g, '\\$&')
    const before = depth === 0 ? '^\\[*' : '^\\[*|[\\s{,.]'
    const pattern = new RegExp(`(?<=${before})["']?${name}["']? *[:=.\\]]`, 'gm')
    pattern.lastIndex = offset
    offset = pattern.exec(content)?.index ?? offset
  }
  const lineStart = offset === 0 ? 0 : content.lastIndexOf('\n', offset - 1) + 1
  return { line: line + countLineEnds(content, 0, offset), column: offset - lineStart + 1 }
}
