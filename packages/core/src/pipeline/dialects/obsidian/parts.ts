// The parts of a note that a link or an embed can name: the section under a heading, and a block with an id.
import type { Heading, Nodes, Parent, Root, RootContent } from 'mdast'
import { DEFAULT_LIMITS } from '../../../diagnostics/limits.ts'
import { MarkdownParser } from '../../../document/markdown/markdown-parser.ts'
import { keepLines, type SourceText } from '../../project/source-text.ts'
import { headingAt, headingKey, labelOf, readWikiLink } from './wiki-link.ts'

const READING = { flavor: 'extended', limits: DEFAULT_LIMITS, warn: () => {} } as const

export const BLOCK_ID = String.raw`(?<=^|[ \t>]|\]\])\^[A-Za-z\d-]+[ \t]*$`

export function parseNote(text: string): Root {
  return new MarkdownParser(text, undefined, READING).parse()
}

const firstLine = ({ position }: Nodes): number => position?.start.line ?? 1
const lastLine = ({ position }: Nodes): number => position?.end.line ?? 1

export function wordsOf(node: Nodes): string {
  if ('children' in node) return node.children.map(wordsOf).join('')
  return 'value' in node && node.type !== 'html' ? node.value : ''
}

/** A link may spell a heading as it is typed or as it reads. */
export function keysOf(heading: Heading): string[] {
  const typed = wordsOf(heading).replace(new RegExp(BLOCK_ID), '')
  const read = typed.replace(/\[\[([^[\]]+)\]\]/g, (_, inside: string) => labelOf(readWikiLink(inside)))
  return [headingKey(typed), headingKey(read)]
}

export interface Block {
  readonly node: RootContent
  readonly parent: Parent
}

/** What an id on that line marks: the innermost list item, else the whole block, else the block above the line. */
export function blockAt(parent: Parent, line: number, startOf = firstLine): Block | undefined {
  const node = parent.children.findLast((child) => startOf(child) <= line)
  if (!node) return undefined
  const inner = node.type === 'list' || node.type === 'listItem' ? blockAt(node, line, startOf) : undefined
  return inner?.node.type === 'listItem' ? inner : { node, parent }
}

function sectionLines(tree: Root, subpath: string): [number, number] | undefined {
  const headings = tree.children
    .filter((node) => node.type === 'heading')
    .map((node) => ({ depth: node.depth, keys: keysOf(node), line: firstLine(node) }))
  const found = headingAt(headings, subpath)
  const next = found && headings.find(({ depth, line }) => line > found.line && depth <= found.depth)
  return found && [found.line, (next?.line ?? Infinity) - 1]
}

function blockLines(tree: Root, lines: readonly string[], id: string): [number, number] | undefined {
  const pattern = new RegExp(BLOCK_ID)
  for (const [index, line] of lines.entries()) {
    if (pattern.exec(line)?.[0].trim().toLowerCase() !== id.toLowerCase()) continue
    const own = blockAt(tree, index + 1)?.node
    if (!own || own.type === 'code') continue
    // At the margin, an id is for all of the block above it, even where that is a list.
    const node = line.startsWith('^') ? tree.children.findLast((child) => firstLine(child) <= index) : own
    if (node) return [firstLine(node), lastLine(node)]
  }
  return undefined
}

/** The lines that a subpath names, or all for an empty one. */
export function partOf(note: SourceText, tree: Root, subpath: string): SourceText | undefined {
  const lines = note.text.split('\n')
  const isBlock = subpath.startsWith('^')
  const range =
    subpath === '' ? [1, Infinity] : isBlock ? blockLines(tree, lines, subpath) : sectionLines(tree, subpath)
  if (!range) return undefined
  const [from = 1, to = Infinity] = range
  // A note's last section holds the footnotes of all the others too. `definitionsFor` gives those that it needs.
  const footnotes = subpath === '' ? [] : tree.children.filter(({ type }) => type === 'footnoteDefinition')
  const isWanted = (index: number): boolean =>
    index + 1 >= from &&
    index < to &&
    !footnotes.some((node) => index + 1 >= firstLine(node) && index < lastLine(node))
  const isFilled = (line: string, index: number): boolean => line.trim() !== '' && isWanted(index)
  const [first, last] = [lines.findIndex(isFilled), lines.findLastIndex(isFilled)]
  const part = keepLines(note, (_, index) => index >= first && index <= last && isWanted(index))
  const indent = isBlock ? (/^[ \t]*/.exec(part.text)?.[0] ?? '') : ''
  return indent ? { ...part, text: part.text.replace(new RegExp(`^${indent}`, 'gm'), '') } : part
}

/** The footnotes and link definitions that a part uses, and that stand elsewhere in its note. */
export function definitionsFor(part: SourceText, note: SourceText, tree: Root): SourceText[] {
  const [used, own] = [part.text.toLowerCase(), new Set(part.origins)]
  return tree.children.flatMap((node) => {
    if (node.type !== 'footnoteDefinition' && node.type !== 'definition') return []
    const mention = `[${node.type === 'definition' ? '' : '^'}${node.identifier}]`
    if (!used.includes(mention) || own.has(note.origins[firstLine(node) - 1] ?? {})) return []
    return keepLines(note, (_, index) => index + 1 >= firstLine(node) && index < lastLine(node))
  })
}
