import { runAtOnce, type Steps } from '../diagnostics/steps.ts'
import type { Block, Inline, Table } from '../document/model.ts'
import { surroundingDirection } from './block-direction.ts'
import { codeScope } from './code/code-block.ts'
import { prepareCodeLines, widestLine } from './code/code-lines.ts'
import { columnNeeds, type ColumnNeed, type WidthRange } from './tables/column-widths.ts'
import { calloutPanel, calloutTitle, quotePanel } from './containers/containers.ts'
import { headingInlines, headingScope } from './prose/heading.ts'
import { inlineSpans } from './prose/inline-spans.ts'
import { listMarkers } from './containers/list.ts'
import type { Scope } from './scope.ts'
import { cellScope, cellSidePadding } from './tables/table-look.ts'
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
  return widest(blocks.map((block) => measureBlock(block, scope)))
}

/** The content of each column, without padding. `scope` is already the table's. */
export function* measureColumns(table: Table, scope: Scope): Steps<ColumnNeed[]> {
  const cells = []
  for (const [index, row] of table.rows.entries()) {
    const isInHead = index < table.headRowCount
    for (const cell of row)
      cells.push({ cell, isInHead, ...measureBlocks(cell.children, cellScope(cell, scope)) })
    yield
  }
  return columnNeeds(cells, table.columnCount, 2 * cellSidePadding(scope))
}

function widest(ranges: readonly WidthRange[]): WidthRange {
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
  const measure = (room: Scope): WidthRange => {
    const { minWidth, maxWidth } = prepareSpans(inlineSpans(inlines, room), room, surroundingDirection(room))
    return { min: minWidth, max: maxWidth }
  }
  const range = measure(scope)
  if (!inlines.some((inline) => inline.type === 'image')) {
    const isUnspaced = inlines.some((inline) => inline.type === 'text' && UNSPACED.test(inline.text))
    const word = isUnspaced ? yielding(range.max, UNSPACED_WORD_WIDTH, scope).min : 0
    const joined = inlines.filter(({ type }) => type !== 'break')
    const length = joined.length < inlines.length ? measureInlines(joined, scope).max : range.max
    const hasAddress = inlines.some((inline) => inline.type === 'text' && inline.text.includes('://'))
    const min = hasAddress ? yielding(range.min, LEAST_ADDRESS_WIDTH, scope).min : range.min
    return { min: Math.max(min, word), max: range.max, length }
  }
  const { min } = measure({ ...scope, width: LEAST_PICTURE_WIDTH * scope.text.font.size })
  return { min: Math.min(min, range.min), max: range.max }
}

function measureBlock(block: Block, scope: Scope): WidthRange {
  const { styles, assets } = scope.context
  const em = scope.text.font.size
  switch (block.type) {
    case 'paragraph':
      return measureInlines(block.children, scope)
    case 'heading':
      return measureInlines(headingInlines(block, scope), headingScope(block, scope))
    case 'code': {
      const width = runAtOnce(widestLine(prepareCodeLines(block, codeScope(scope))))
      return widened(yielding(width, LEAST_CODE_WIDTH, scope), 2 * styles.blocks.code.padding * scope.scale)
    }
    case 'list': {
      const inner = { ...scope, listDepth: scope.listDepth + 1 }
      const items = widest(block.items.map((item) => measureBlocks(item.children, inner)))
      return widened(items, listMarkers(block, scope, 'ltr').indent)
    }
    case 'quote': {
      const { start, end } = quotePanel(scope)
      return widened(measureBlocks(block.children, scope), start + end)
    }
    case 'callout': {
      const { start, end } = calloutPanel(block, scope)
      const title = widened(measureInlines(calloutTitle(block, scope), scope), 2 * em)
      return widened(widest([title, measureBlocks(block.children, scope)]), start + end)
    }
    case 'definitionList': {
      const terms = block.items.flatMap((item) => item.terms).map((term) => measureInlines(term, scope))
      const descriptions = measureBlocks(
        block.items.flatMap((item) => item.descriptions.flat()),
        scope,
      )
      return widened(widest([...terms, descriptions]), styles.blocks.definition.indent * scope.scale)
    }
    case 'table': {
      const padding = 2 * cellSidePadding(scope)
      const add = (sum: WidthRange, { min, max }: WidthRange): WidthRange =>
        widened({ min: sum.min + min, max: sum.max + max }, padding)
      return runAtOnce(measureColumns(block, scope)).reduce(add, NOTHING)
    }
    case 'figure':
      return widest([measureBlocks(block.children, scope), measureInlines(block.caption ?? [], scope)])
    case 'group':
      return widened(
        measureBlocks(block.children, scope),
        block.background ? 2 * styles.blocks.callout.padding * scope.scale : 0,
      )
    case 'arrangement':
      return measureBlocks(block.children, scope)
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
