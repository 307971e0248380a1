import type { Steps } from '../diagnostics/steps.ts'
import type { Block } from '../document/model.ts'
import { addArrangement } from './arrangements/arrangement.ts'
import { addBox } from './boxes/add-box.ts'
import { boxOf } from './boxes/block-boxes.ts'
import { addFloats, floatSideOf } from './boxes/float-boxes.ts'
import { addPositioned, isPositioned } from './boxes/positioned.ts'
import { addCodeBlock } from './code/code-block.ts'
import { addCallout, addDefinitionList, addGroup, addQuote } from './containers/containers.ts'
import { addContents } from './pages/contents.ts'
import { withCss } from './css-scope.ts'
import { besideFloats } from './pictures/floats.ts'
import type { FlowBuilder } from './flow/flow-builder.ts'
import { addHeading } from './prose/heading.ts'
import { addList } from './containers/list.ts'
import { addParagraph, type Neighbours } from './prose/paragraph.ts'
import { addDiagram, addDisplayMath, addFigure } from './pictures/pictures.ts'
import type { Scope } from './scope.ts'
import { addTable } from './tables/table.ts'

/** Blocks that can run beside a float. The others need the full width, and start below it. */
const FLOWS_BESIDE_FLOATS = new Set<Block['type']>([
  'paragraph',
  'heading',
  'list',
  'quote',
  'group',
  'arrangement',
  'picture',
])

/** Blocks that are read as one thing, and so are better whole if they are short. */
const READ_AS_ONE = new Set<Block['type']>([
  'list',
  'definitionList',
  'table',
  'code',
  'quote',
  'callout',
  'figure',
  'math',
])
/** As a share of a page. */
const TALLEST_SHORT_BLOCK = 0.5

export function* addBlocks(blocks: readonly Block[], scope: Scope, builder: FlowBuilder): Steps {
  for (let index = 0; index < blocks.length; index++) {
    const block = blocks[index]!
    if (floatSideOf(block)) {
      index = (yield* addFloats(blocks, index, scope, builder)) - 1
      continue
    }
    if (!FLOWS_BESIDE_FLOATS.has(block.type)) builder.clearFloats()
    block.anchors?.forEach((name) => builder.anchor(name))
    const own =
      block.align || block.dir
        ? { ...scope, align: block.align ?? scope.align, dir: block.dir ?? scope.dir }
        : scope
    const { length: start, y: top } = builder
    const steps = addBlock(block, own, builder, { previous: blocks[index - 1], next: blocks[index + 1] })
    if (steps) yield* steps
    if (block.type === 'paragraph') builder.markLeadIn(start)
    else if (isReadAsOne(block) && builder.y - top <= scope.height * TALLEST_SHORT_BLOCK)
      builder.preferWhole(start)
    yield
  }
}

function isReadAsOne(block: Block): boolean {
  return READ_AS_ONE.has(block.type) || (block.type === 'group' && block.background !== undefined)
}

/** Adds the block at once, or gives the steps that add it. */
function addBlock(block: Block, scope: Scope, builder: FlowBuilder, neighbours: Neighbours): Steps | void {
  const { css } = block
  if (!css) return addPlainBlock(block, scope, builder, neighbours)
  if (isPositioned(block)) return addPositioned(block, scope, builder)
  const isBoxed =
    css.box ?? css.strings ?? (block.type === 'picture' || (block.type === 'group' && block.standsFor))
  return isBoxed
    ? addBox(boxOf(block, scope, neighbours), builder)
    : addPlainBlock(block, withCss(scope, css), builder, neighbours)
}

/** The same, as the theme sets it. */
export function addPlainBlock(
  block: Block,
  scope: Scope,
  builder: FlowBuilder,
  neighbours: Neighbours,
): Steps | void {
  switch (block.type) {
    case 'paragraph':
      return addParagraph(block, scope, builder, neighbours)
    case 'heading':
      return addHeading(block, scope, builder)
    case 'code':
      return addCodeBlock(block, scope, builder)
    case 'list':
      return addList(block, scope, builder, addBlocks, true)
    case 'quote':
      return addQuote(block, besideFloats(scope, builder), builder, addBlocks)
    case 'callout':
      return addCallout(block, scope, builder, addBlocks)
    case 'group':
      return addGroup(block, scope, builder, addBlocks)
    case 'definitionList':
      return addDefinitionList(block, scope, builder, addBlocks)
    case 'table':
      return addTable(block, scope, builder, addBlocks)
    case 'figure':
      return addFigure(block, scope, builder, addBlocks)
    case 'arrangement':
      return addArrangement(block, scope, builder)
    case 'picture':
      return addParagraph(
        { type: 'paragraph', children: [block.image], place: block.place, bare: true },
        scope,
        builder,
        neighbours,
      )
    case 'math':
      return addDisplayMath(block, scope, builder)
    case 'diagram':
      return addDiagram(block, scope, builder)
    case 'contents':
      return addContents(scope, builder, neighbours.previous)
    case 'rule':
      return addRule(scope, builder)
    case 'pageBreak':
      return addPageBreak(scope, builder)
  }
}

function addRule(scope: Scope, builder: FlowBuilder): void {
  const { blocks, colors } = scope.context.styles
  const { thickness: height, margin } = blocks.rule
  const followsHeading = builder.isHolding
  builder.space(margin * scope.scale * (followsHeading ? 0.3 : 1))
  // Alone on a last page, a rule would leave it as good as blank.
  builder.restrictBreak('avoid')
  builder.add({
    height,
    parts: [{ kind: 'fill', x: scope.x, y: 0, width: scope.width, height, color: colors.border }],
  })
  builder.space(margin * scope.scale)
  if (followsHeading) builder.restrictBreak('never')
}

function addPageBreak(scope: Scope, builder: FlowBuilder): void {
  const canBreak =
    (scope.within === 'main' || scope.within === 'container') && !scope.context.design.singlePage
  if (canBreak) builder.restrictBreak('page')
  else builder.space(scope.text.lineHeight)
}
