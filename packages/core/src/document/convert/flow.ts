import { isOutOfFlow } from '../../css/style.ts'
import type { Place } from '../../diagnostics/warning.ts'
import type { Block, Inline, Marks, Text } from '../model.ts'
import type { Punctuate } from '../smart-punctuation.ts'
import { countLineEnds } from '../source.ts'

const UNCOLLAPSED = /[\t\f\r]|[ \n]{2}/
const WHITE_SPACE = /[ \t\n\f\r]+/g

/** Gathers the content of one container. Inline content between its blocks becomes paragraphs. */
export class Flow {
  private readonly blocks: Block[] = []
  private inlines: Inline[] = []
  private place: Place | undefined
  /** White space counts only once something follows it on the same line. */
  private space: Text | undefined
  private lineIsEmpty = true
  private readonly literals = new Set<Inline>()
  private readonly punctuate: Punctuate | undefined
  private readonly bare: boolean

  /** `bare` is for the text of a box that is set as a browser would. */
  constructor(punctuate: Punctuate | undefined, bare: boolean) {
    this.bare = bare
    this.punctuate = punctuate
  }

  /** Adds text that keeps its spaces and its punctuation as typed. */
  addLiteral(value: string, marks: Marks, place: Place): void {
    if (value === '') return
    const literal: Text = { type: 'text', text: value.replace(/[\n\t]/g, ' '), marks, place }
    if (this.punctuate) this.literals.add(literal)
    this.add(literal, place)
  }

  /** Adds text, collapsing its white space as HTML does, unless CSS keeps it. */
  addText(value: string, marks: Marks, place: Place): void {
    const spacing = marks.css?.style['white-space']
    if (!spacing?.startsWith('pre')) return this.addCollapsed(value, marks, place)
    value.split('\n').forEach((line, index) => {
      if (index > 0) this.add({ type: 'break' }, place)
      if (spacing === 'pre-line') this.addCollapsed(line, marks, place)
      else this.addLiteral(line.replaceAll('\t', ' '.repeat(marks.css?.style['tab-size'] ?? 8)), marks, place)
    })
  }

  private addCollapsed(value: string, marks: Marks, place: Place): void {
    const text = UNCOLLAPSED.test(value)
      ? value.replace(WHITE_SPACE, (run) => (run.includes('\n') ? '\n' : ' '))
      : value
    const opensWithSpace = isSpace(text[0])
    const skipsSpace = opensWithSpace && (this.lineIsEmpty || this.space !== undefined)
    const start = skipsSpace ? 1 : 0
    const end = isSpace(text.at(-1)) ? text.length - 1 : text.length
    if (end > start) {
      const from = skipsSpace ? placeAfterSpace(value, place) : place
      this.add({ type: 'text', text: text.slice(start, end), marks, place: from }, from)
    }
    if (end < text.length && !this.lineIsEmpty)
      this.space ??= { type: 'text', text: text.slice(end), marks, place }
  }

  add(inline: Inline, place: Place): void {
    this.place ??= place
    if (inline.type === 'break') {
      this.space = undefined
      this.lineIsEmpty = true
    } else if (inline.type !== 'anchor' && !isAside(inline)) {
      if (this.space) this.append(this.space)
      this.space = undefined
      this.lineIsEmpty = false
    }
    this.append(inline)
  }

  /** A block that floats or is positioned. It interrupts no paragraph, but need not start one if it is a block by nature. */
  addAside(block: Block, marks: Marks, isBlockTag: boolean): void {
    if (isBlockTag && this.inlines.length === 0) this.blocks.push(block)
    else this.add({ type: 'block', block, marks }, block.place)
  }

  addBlock(block: Block): void {
    this.endParagraph()
    this.blocks.push(block)
  }

  endParagraph(): void {
    if (this.inlines.length === 0) return
    const children = (this.punctuate?.(this.inlines, this.literals) ?? this.inlines).map(normalized)
    // As in a browser, a break at the very end starts no further line.
    const endsInBreak = children.at(-1)?.type === 'break'
    if (endsInBreak) children.pop()
    const place = this.place ?? {}
    // In a styled box, a lone `<br>` is how people ask for an empty line.
    if (this.bare && endsInBreak && children.length === 0)
      children.push({ type: 'text', text: '\u00a0', marks: {}, place })
    if (children.length > 0)
      this.blocks.push({ type: 'paragraph', children, place, ...(this.bare && { bare: true }) })
    this.inlines = []
    this.place = undefined
    this.space = undefined
    this.lineIsEmpty = true
  }

  finish(): Block[] {
    this.endParagraph()
    return settleAnchors(this.blocks)
  }

  private append(inline: Inline): void {
    const last = this.inlines.at(-1)
    const isLiteral = this.literals.has(inline) || (last !== undefined && this.literals.has(last))
    if (inline.type === 'text' && last?.type === 'text' && last.marks === inline.marks && !isLiteral) {
      this.inlines[this.inlines.length - 1] = { ...last, text: last.text + inline.text }
    } else {
      this.inlines.push(inline)
    }
  }
}

function isAside(inline: Inline): boolean {
  return inline.type === 'block' && isOutOfFlow(inline.block.css?.box ?? {})
}

function normalized(inline: Inline): Inline {
  if (inline.type !== 'text') return inline
  const text = inline.text.normalize('NFC')
  return text === inline.text ? inline : { ...inline, text }
}

function isSpace(character: string | undefined): boolean {
  return character === ' ' || character === '\n'
}

function placeAfterSpace(value: string, place: Place): Place {
  const lines = countLineEnds(value, 0, value.search(/[^ \t\n]/))
  return lines === 0 || place.line === undefined ? place : { file: place.file, line: place.line + lines }
}

export function withAnchors<Kind extends Block>(block: Kind, names: readonly string[]): Kind {
  return names.length === 0 ? block : { ...block, anchors: [...names, ...(block.anchors ?? [])] }
}

/** A paragraph of nothing but anchors gives them to the next block, or at the end to the last. */
export function settleAnchors(blocks: readonly Block[]): Block[] {
  const settled: Block[] = []
  let waiting: string[] = []
  for (const block of blocks) {
    if (block.type === 'paragraph' && block.children.every(({ type }) => type === 'anchor')) {
      for (const name of block.anchors ?? []) waiting.push(name)
      for (const inline of block.children) if (inline.type === 'anchor') waiting.push(inline.name)
    } else if (block.type === 'pageBreak' || waiting.length === 0) {
      settled.push(block)
    } else {
      settled.push(withAnchors(block, waiting))
      waiting = []
    }
  }
  if (waiting.length === 0) return settled
  const index = settled.findLastIndex(({ type }) => type !== 'pageBreak')
  const last = settled[index]
  return last ? settled.with(index, withAnchors(last, waiting)) : [...settled, anchorParagraph(waiting)]
}

export function anchorParagraph(names: readonly string[]): Block {
  return { type: 'paragraph', children: names.map((name) => ({ type: 'anchor', name })), place: {} }
}

/** For places that hold one line of content, such as a heading: the blocks' text, and what is not text. */
export function splitInlines(blocks: readonly Block[]): { inlines: Inline[]; rest: Block[] } {
  const inlines: Inline[] = []
  const rest: Block[] = []
  for (const block of blocks) {
    if (block.type !== 'paragraph' && block.type !== 'heading' && block.type !== 'math') {
      rest.push(block)
      continue
    }
    if (inlines.length > 0) inlines.push({ type: 'break' })
    for (const name of block.anchors ?? []) inlines.push({ type: 'anchor', name })
    if (block.type === 'heading') inlines.push({ type: 'anchor', name: block.id })
    for (const inline of block.type === 'math' ? [block.formula] : block.children) inlines.push(inline)
  }
  return { inlines, rest }
}
