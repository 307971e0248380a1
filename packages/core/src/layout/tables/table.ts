import type { Steps } from '../../diagnostics/steps.ts'
import type { Alignment, Direction, Table } from '../../document/model.ts'
import { sum } from '../../graphics/lengths.ts'
import { containerDirection } from '../block-direction.ts'
import { across, down } from '../boxes/box.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { addCaption } from '../pictures/pictures.ts'
import {
  alignedX,
  childTag,
  spaceAbove,
  spaceBelow,
  startSide,
  type AddBlocks,
  type Scope,
} from '../scope.ts'
import { hasOwnStripes, onStatedGround } from './cell-ground.ts'
import { columnBatches, isShortOfRoom, planColumns, unhurriedWidth } from './column-widths.ts'
import { columnLeans, placeColumns } from './spare-width.ts'
import { tableBoxesOf, type TableBoxes } from './table-boxes.ts'
import type { Setting } from './table-cell.ts'
import { cellSidePadding, hasSpans, tableScope } from './table-look.ts'
import { columnsOf, withoutCoveredRows } from './table-parts.ts'
import { addRows } from './table-rows.ts'
import { askedWidth, fixedPlan, measureCells, usualWidth, withStatedWidths } from './table-width.ts'
import { withWholeWords } from './whole-words.ts'

/** In em. A caption keeps within its table only if that is at least so wide. */
const NARROWEST_CAPTION = 8

export function* addTable(block: Table, scope: Scope, builder: FlowBuilder, addBlocks: AddBlocks): Steps {
  if (block.columnCount === 0)
    return block.caption && addCaption(block.caption, block.captionCss, scope, builder)
  const direction = containerDirection(block, scope)
  const measured = tableScope(scope)
  const whole = tableBoxesOf(block, direction, measured)
  const themedPadding = cellSidePadding(whole ? measured : scope)
  let columns = yield* measureCells(block, whole, measured)
  const padding = whole?.sidePadding ?? themedPadding
  const asked = askedWidth(block, whole, sum(columns.map(({ min }) => min + 2 * padding)), scope)
  const room = {
    width: asked.most,
    padding,
    em: measured.text.font.size,
    isFirm: whole?.hasCellBoxes,
  }
  if (isShortOfRoom(columns, room)) columns = yield* withWholeWords(columns, block, measured)
  const batches = columnBatches(columns, room)

  for (const [from, to] of batches) {
    const table = withoutCoveredRows(batches.length === 1 ? block : columnsOf(block, from, to))
    const boxes = table === block ? whole : tableBoxesOf(table, direction, measured)
    const sizing = { table, boxes, width: asked.exact || asked.most, scope: measured }
    const needs = withStatedWidths(columns.slice(from, to), sizing, room.padding)
    const widest = asked.exact
      ? Math.min(asked.most, Math.max(asked.exact, unhurriedWidth(needs, room)))
      : asked.most
    const plan = (asked.exact && fixedPlan(sizing)) || planColumns(needs, { ...room, width: widest })
    const planned = columnLeans(table, direction).map((lean, index) => ({
      width: plan.widths[index]! + 2 * plan.padding,
      lean,
      isStated: needs[index]!.stated !== undefined,
    }))
    const places = placeColumns(planned, asked.exact ?? usualWidth(table, planned, asked, scope), room.isFirm)
    const edge = boxes?.edge ?? [0, 0, 0, 0]
    const width = places.edges.at(-1)!
    const align = tableAlignment(boxes, direction, scope)
    const outline = { x: alignedX(scope, width + across(edge), align), width: width + across(edge) }
    const tag = childTag(scope.tag, 'Table')
    const text = tableScope(scope, plan.scale)
    const inner = {
      ...(boxes ? onStatedGround(text, boxes.paint?.fill, [boxes.own]) : text),
      x: outline.x + edge[3],
      width,
      height: scope.height - down(edge),
      tag,
      containerDir: direction,
    }
    const setting = {
      table,
      boxes,
      scope: inner,
      direction,
      ...places,
      plan,
      themedPadding,
      hasSpans: hasSpans(table),
      hasOwnStripes: boxes !== undefined && hasOwnStripes(table),
      canBreakPage:
        (scope.within === 'main' || scope.within === 'container') && !scope.context.design.singlePage,
      addBlocks,
    }
    const { marginBottom } = scope.context.styles.blocks.table
    const style = block.css?.box
    if (style?.['margin-top'] === undefined) spaceAbove(scope, builder, marginBottom)
    const caption = captionScope(table, { ...scope, tag }, outline, align)
    yield* addCaptioned(table, caption, builder, addOutlined(setting, outline, builder))
    if (style?.['margin-bottom'] === undefined || to < block.columnCount)
      spaceBelow(scope, builder, marginBottom)
  }
}

type Outline = Pick<Scope, 'x' | 'width'>

function isCentred({ context, within }: Scope): boolean {
  return context.styles.blocks.table.align === 'center' && within === 'main'
}

function tableAlignment(boxes: TableBoxes | undefined, direction: Direction, scope: Scope): Alignment {
  const { 'margin-left': left, 'margin-right': right } = boxes?.own ?? {}
  if (left === 'auto') return right === 'auto' ? 'center' : 'right'
  if (right === 'auto') return 'left'
  return scope.align ?? (isCentred(scope) ? 'center' : startSide(direction))
}

function captionScope({ css, captionCss }: Table, scope: Scope, outline: Outline, align: Alignment): Scope {
  const isMoved = css?.box?.['margin-left'] === 'auto' || css?.box?.['margin-right'] === 'auto'
  const isStyled = (captionCss?.box ?? captionCss?.text.style['text-align']) !== undefined
  const keepsWithin = isStyled && outline.width >= NARROWEST_CAPTION * scope.text.font.size
  return {
    ...scope,
    ...(keepsWithin && outline),
    align: isMoved ? align : (scope.align ?? (isCentred(scope) ? 'center' : undefined)),
  }
}

function* addCaptioned(
  { caption, captionCss }: Table,
  scope: Scope,
  builder: FlowBuilder,
  rows: Steps,
): Steps {
  if (!caption) return yield* rows
  const isBelow = captionCss?.text.style['caption-side'] === 'bottom'
  if (isBelow) yield* rows
  else addCaption(caption, captionCss, scope, builder)
  if (captionCss?.box?.[isBelow ? 'margin-top' : 'margin-bottom'] === undefined)
    builder.space(scope.context.styles.blocks.image.captionGap * scope.scale)
  builder.restrictBreak('never')
  if (isBelow) addCaption(caption, captionCss, scope, builder)
  else yield* rows
}

/** Each page's part of a table has a whole outline, as it has a head. */
function* addOutlined(setting: Setting, outline: Outline, builder: FlowBuilder): Steps {
  const { boxes } = setting
  const rows = addRows(setting, builder)
  if (!boxes || (!boxes.paint && down(boxes.edge) === 0)) return yield* rows
  const [padding, , paddingBelow] = boxes.edge
  const cutPadding = Math.max(padding, paddingBelow)
  const { paint, isRound: clips } = boxes
  const look = { ...outline, padding, paddingBelow, cutPadding, paint, clips, isClosedAtCuts: true }
  yield* builder.framed(look, rows)
}
