import { runAtOnce } from '../diagnostics/steps.ts'
import type { Block, Inline, ListItem } from '../document/model.ts'
import { measureArrangement } from './arrangements/arrangement.ts'
import { surroundingDirection } from './block-direction.ts'
import { boxOf } from './boxes/block-boxes.ts'
import { openBox, outerRange } from './boxes/box.ts'
import { floatSideOf } from './boxes/float-boxes.ts'
import { isPositioned } from './boxes/positioned.ts'
import { codePanel, codeScope } from './code/code-block.ts'
import { prepareCodeLines, widestLine } from './code/code-lines.ts'
import type { WidthRange } from './tables/column-widths.ts'
import { calloutPanel, calloutTitle, quotePanel } from './containers/containers.ts'
import { headingInlines, headingScope } from './prose/heading.ts'
import { inlineSpans } from './prose/inline-spans.ts'
import { listMarkers } from './containers/list.ts'
import { withCss } from './css-scope.ts'
import type { Scope } from './scope.ts'
import { measureTable } from './tables/table-width.ts'
import { prepareSpans } from './prose/text-block.ts'

// In em. Pictures shrink, and code and addresses wrap, so none insists on more than this.
const LEAST_PICTURE_WIDTH = 5
const LEAST_CODE_WIDTH = 14
const LEAST_ADDRESS_WIDTH = 9

/** Chinese and Japanese may break after any character, but a short word should stay on one line. */
const UNSPACED_WORD_WIDTH = 4
const UNSPACED = /[\u3040-\u30ff\u4e00-\u9fff]/

const NOTHING: WidthRange = { min: 0, max: 0 }

/** The narrowest and widest that a cell's blocks can usefully be set. */
export function measureBlocks(blocks: readonly Block[], scope: Scope): WidthRange {
  const ranges: WidthRange[] = []
  /** Of the floats that stand side by side, which the next block stands beside too. */
  let floating = 0
  for (const block of blocks) {
    const range = measureBlock(block, scope)
    if ((block.css?.box?.clear ?? 'none') !== 'none') floating = 0
    ranges.push(floating > 0 ? { min: range.min, max: range.max + floating } : range)
    floating = floatSideOf(block) ? floating + range.max : 0
  }
  return widest(ranges)
}

export function widest(ranges: readonly WidthRange[]): WidthRange {
  return ranges.reduce(
    (a, b) => ({
      min: Math.max(a.min, b.min),
      max: Math.max(a.max, b.max),
      length: (a.length ?? a.max) + (b.length ?? b.max),
    }),
    NOTHING,
  )
}

function widened({ min, max, length = max }: WidthRange, by: number): WidthRange {
  return { min: min + by, max: max + by, length: length + by }
}

function yielding(width: number, leastInEm: number, scope: Scope): WidthRange {
  return { min: Math.min(width, leastInEm * scope.text.font.size), max: width }
}

export function measureInlines(inlines: readonly Inline[], scope: Scope): WidthRange {
  const measure = (room: Scope, bound: 'min' | 'max' = 'max'): WidthRange => {
    const widthOf = (block: Block): number => measureBlock(block, room)[bound]
    const { minWidth, maxWidth } = prepareSpans(
      inlineSpans(inlines, room, { widthOf }),
      room,
      surroundingDirection(room),
    )
    return { min: minWidth, max: maxWidth }
  }
  const range = measure(scope)
  if (!inlines.some((inline) => inline.type === 'image' || inline.type === 'block')) {
    const isUnspaced = inlines.some((inline) => inline.type === 'text' && UNSPACED.test(inline.text))
    const word = isUnspaced ? yielding(range.max, UNSPACED_WORD_WIDTH, scope).min : 0
    const joined = inlines.filter(({ type }) => type !== 'break')
    const length = joined.length < inlines.length ? measureInlines(joined, scope).max : range.max
    const hasAddress = inlines.some((inline) => inline.type === 'text' && inline.text.includes('://'))
    const min = hasAddress ? yielding(range.min, LEAST_ADDRESS_WIDTH, scope).min : range.min
    return { min: Math.max(min, word), max: range.max, length }
  }
  const { min } = measure({ ...scope, width: LEAST_PICTURE_WIDTH * scope.text.font.size }, 'min')
  return { min: Math.min(min, range.min), max: range.max }
}

/** Boxes are measured again at each level around them, which would otherwise take exponential time. */
const measured = new WeakMap<Block, Map<string, WidthRange>>()

export function measureBlock(block: Block, outer: Scope): WidthRange {
  const { css } = block
  if (!css) return widened(measureContent(block, outer), themedEdges(block, outer))
  if (isPositioned(block)) return NOTHING
  const known = measured.get(block) ?? new Map<string, WidthRange>()
  measured.set(block, known)
  const key = `${outer.width} ${outer.height} ${outer.scale} ${outer.within === 'cell'}`
  if (!known.has(key)) known.set(key, outerRange(boxOf(block, outer)))
  return known.get(key)!
}

/** The padding or indent that the theme puts at a block's sides. */
function themedEdges(block: Block, scope: Scope): number {
  if (block.type === 'list') return listMarkers(block, scope, 'ltr').indent
  if (block.type === 'group')
    return block.background ? 2 * scope.context.styles.blocks.callout.padding * scope.scale : 0
  const panel =
    block.type === 'code'
      ? codePanel(scope)
      : block.type === 'quote'
        ? quotePanel(scope)
        : block.type === 'callout'
          ? calloutPanel(block, scope)
          : undefined
  return panel ? panel.start + panel.end : 0
}

/** Without those edges. */
export function measureContent(block: Block, scope: Scope): WidthRange {
  const { styles, assets } = scope.context
  const em = scope.text.font.size
  switch (block.type) {
    case 'paragraph':
      return measureInlines(block.children, scope)
    case 'heading':
      if (block.content) return measureBlocks(block.content, headingScope(block, scope))
      return measureInlines(headingInlines(block, scope), headingScope(block, scope))
    case 'code': {
      const width = runAtOnce(widestLine(prepareCodeLines(block, codeScope(scope))))
      return yielding(width, LEAST_CODE_WIDTH, scope)
    }
    case 'list': {
      const inner = { ...scope, listDepth: scope.listDepth + 1 }
      const measureItem = ({ css, children }: ListItem): WidthRange => {
        const measure = (room: Scope): WidthRange => measureBlocks(children, room)
        return css?.box
          ? outerRange(openBox(css.box, { add: () => {}, measure }, withCss(inner, css)))
          : measure(withCss(inner, css))
      }
      return widest(block.items.map(measureItem))
    }
    case 'quote':
      return measureBlocks(block.children, scope)
    case 'callout': {
      const title = widened(measureInlines(calloutTitle(block, scope), scope), 2 * em)
      return widest([title, measureBlocks(block.children, scope)])
    }
    case 'definitionList': {
      const terms = block.items.flatMap((item) => item.terms).map((term) => measureInlines(term, scope))
      const descriptions = measureBlocks(
        block.items.flatMap((item) => item.descriptions.flat()),
        scope,
      )
      return widened(widest([...terms, descriptions]), styles.blocks.definition.indent * scope.scale)
    }
    case 'table':
      return measureTable(block, scope)
    case 'figure':
      return widest([measureBlocks(block.children, scope), measureInlines(block.caption ?? [], scope)])
    case 'group':
      return measureBlocks(block.children, scope)
    case 'arrangement':
      return measureArrangement(block, scope)
    case 'picture':
      return measureInlines([block.image], scope)
    case 'math':
      return yielding(
        (assets.formulas.get(block.formula)?.[0]?.width ?? LEAST_CODE_WIDTH) * em,
        LEAST_CODE_WIDTH,
        scope,
      )
    case 'diagram':
      return yielding(assets.diagrams.get(block)?.width ?? scope.width, LEAST_CODE_WIDTH, scope)
    case 'contents':
      return yielding(scope.width, LEAST_CODE_WIDTH, scope)
    case 'rule':
    case 'pageBreak':
      return NOTHING
  }
}
