import type { HeadingLevel } from '../document/model.ts'
import { skim, type Skimmed } from '../document/skim.ts'
import { countLineEnds } from '../document/source.ts'
import type { Design } from '../settings/design.ts'
import { resolveStyles, type Styles, type TextLook } from '../theme/styles.ts'
import { leastCodeLineHeight } from './code/code-block.ts'
import { SMALLEST_TABLE_SCALE } from './tables/column-widths.ts'
import { pageGeometry, type HostFrame } from './pages/page-geometry.ts'
import { SMALLEST_SLIDE_SCALE } from './pages/slides.ts'
import { VERTICAL_PADDING } from './tables/table-rows.ts'

/** Pictures, addresses, labels, tags, formulas, attributes, entities and emoji codes. */
const UNPRINTED = /!\[[^[\]]*\]|\]\([^()]*\)?|\]\[[^[\]]*\]|<[^<>]*>|\$[^$]*\$|\{[^{}]*\}|&#?\w+;|:[\w+-]+:/g
const SMALL_TYPE = /<(?:small|sub|sup|font)\b|font-size/i
const SMALL_TYPE_SCALE = 0.5
/** In em, and on the narrow side even of a condensed face. */
const LEAST_WIDTHS = { narrow: 0.2, letter: 0.42, ideograph: 0.9 }
const ASCII_WIDTHS = Array.from({ length: 128 }, (_width, code) => {
  const character = String.fromCharCode(code)
  return /[fijlrtI1 ,.]/.test(character)
    ? LEAST_WIDTHS.narrow
    : /[a-z\d]/i.test(character)
      ? LEAST_WIDTHS.letter
      : 0
})
/** Of their margin, between paragraphs in a panel. */
const LEAST_GAP_SHARE = 0.8

/** Whether the text is long enough for `leastPages` to be worth asking. */
export function mayPassPageLimit(markdown: string, design: Design, frame?: HostFrame): boolean {
  // A page takes at least a character, so most renders need not resolve the theme for this.
  if (markdown.length <= design.limits.pages) return false
  const styles = resolveStyles(design.theme)
  const { body } = styles
  const { contentWidth, contentHeight } = pageGeometry(design, styles, frame)
  const emsPerPage = (contentWidth / body.font.size) * (contentHeight / body.lineHeight)
  return countLineEnds(markdown) + markdown.length / emsPerPage > design.limits.pages
}

/**
 * A number of pages that the text is sure to reach, from the look of its lines. It takes no parsing, so a document
 * that is well past the limit is refused at once. Counting stops at the limit.
 */
export function leastPages(markdown: string, design: Design, frame?: HostFrame): number {
  const styles = resolveStyles(design.theme)
  const { contentHeight, columnWidth, columns } = pageGeometry(design, styles, frame)
  const scale = design.slides ? SMALLEST_SLIDE_SCALE : 1
  const measure = columnWidth / scale / (SMALL_TYPE.test(markdown) ? SMALL_TYPE_SCALE : 1)
  const stack = new LeastHeight(styles, design, measure, contentHeight / scale)
  const capacity = (contentHeight / scale + stack.largestGap) * columns
  let before = 0
  const pages = (): number => before + Math.ceil(stack.height / capacity)
  for (const line of skim(markdown, design.flavor)) {
    if (!design.singlePage && (line.kind === 'break' || (line.kind === 'rule' && design.slides))) {
      before = pages()
      stack.clear()
    } else stack.add(line)
    if (pages() > design.limits.pages) break
  }
  return Math.max(1, pages())
}

/** Adds up heights that layout cannot go below. */
class LeastHeight {
  height = 0
  /** A page break swallows one gap. */
  readonly largestGap: number
  private above: Skimmed['kind'] = 'other'
  /** Of the block that is open. */
  private look: TextLook | undefined
  /** What is left of its last line. */
  private room = 0

  constructor(
    private readonly styles: Styles,
    private readonly design: Design,
    private readonly measure: number,
    private readonly pageHeight: number,
  ) {
    const { paragraph, list } = styles.blocks
    const headings = Object.values(styles.headings).map(({ marginTop }) => marginTop)
    this.largestGap = Math.max(paragraph.marginBottom, list.itemGap, ...headings)
  }

  clear(): void {
    this.height = 0
    this.add({ kind: 'other', text: '' })
  }

  add({ kind, text }: Skimmed): void {
    const { styles, above } = this
    const { paragraph, list, table } = styles.blocks
    if (kind === 'more') return this.addText(text)
    this.look = undefined
    this.above = 'other'
    switch (kind) {
      case 'paragraph':
        return this.open(
          kind,
          text,
          styles.body,
          above === kind ? paragraph.marginBottom * LEAST_GAP_SHARE : 0,
        )
      case 'item':
        return this.open(kind, text.replace(/^\s*\S+/, ''), styles.body, above === kind ? list.itemGap : 0)
      case 'heading': {
        const look = styles.headings[text.indexOf(' ') as HeadingLevel]
        return this.open(kind, text, look, above === 'paragraph' || above === 'item' ? look.marginTop : 0)
      }
      case 'minor': {
        const [smallest] = [styles.footnote, styles.code, styles.body].sort(
          (a, b) => a.lineHeight - b.lineHeight,
        )
        return this.open(kind, text.replace(/^\[\^[^\]]+\]:/, ''), smallest!, 0)
      }
      case 'row': {
        const padding = 2 * table.cellPadding * VERTICAL_PADDING[table.lines]
        const lineHeight = styles.table.lineHeight / (/[^|\s]/.test(text) ? 1 : 2)
        return this.addLines(1, (lineHeight + padding) * SMALLEST_TABLE_SCALE)
      }
      case 'code':
        if (text) this.addLines(countLineEnds(text) + 1, leastCodeLineHeight(text, styles.code, this.design))
        return
      default:
    }
  }

  private open(kind: Skimmed['kind'], text: string, look: TextLook, gap: number): void {
    const { height } = this
    this.look = look
    this.room = 0
    this.addText(text)
    if (this.height === height) return
    this.height += gap
    this.above = kind
  }

  private addText(text: string): void {
    if (!this.look) return
    const { font, lineHeight, letterSpacing = 0 } = this.look
    const printed = text.replace(UNPRINTED, '').replace(/\s+/g, ' ')
    if (!/[^\s\p{P}\p{S}]/u.test(printed)) return
    this.room -= widthInEm(printed) * font.size + Math.min(0, letterSpacing) * printed.length
    const lines = Math.max(0, Math.ceil(-this.room / this.measure))
    this.room += lines * this.measure
    this.addLines(lines, lineHeight)
  }

  /** A line that takes over a third of a page may be shrunk like a picture. */
  private addLines(count: number, lineHeight: number): void {
    this.height += count * Math.min(lineHeight, this.pageHeight / 3)
  }
}

function widthInEm(text: string): number {
  let width = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code < 0x80) width += ASCII_WIDTHS[code]!
    else if ((code >= 0x3041 && code <= 0x9fff) || (code >= 0xac00 && code <= 0xd7a3))
      width += LEAST_WIDTHS.ideograph
    // Greek and Cyrillic.
    else if (code >= 0x391 && code <= 0x44f) width += LEAST_WIDTHS.letter
    // Other scripts have marks that take no room, among letters that take more than this.
    else if (code >= 0xc0 && code < 0x2000) width += LEAST_WIDTHS.narrow
  }
  return width
}
