import type { Element } from '../element-tree.ts'
import type { Block, BlockCss, Inline, Marks } from '../model.ts'
import { inlinesIn } from '../walk.ts'
import { splitInlines } from './flow.ts'
import type { Conversion } from './scope.ts'
import { blockCssOf, isHidden, marksInside } from './style.ts'

/** A caption or a title: its line of text, whatever else it holds, and its style. */
export function labelOf(
  label: Element,
  conversion: Conversion,
  outer: Marks,
): { inlines: Inline[]; rest: Block[]; css?: BlockCss } {
  if (!label.css?.text || isHidden(label)) return splitInlines(conversion.blocksOf([label], outer))
  const marks = marksInside(label, outer, true)
  const anchors = conversion.chapter.anchors.take(label).map((name): Inline => ({ type: 'anchor', name }))
  const blocks = conversion.blocksOf(label.children, marks)
  // Sheets make a title a flex box only to line its icon up, and the theme does that.
  const isRow = blocks[0]?.type === 'arrangement'
  const { inlines, rest } = isRow ? { inlines: inlinesIn(blocks), rest: [] } : splitInlines(blocks)
  return { inlines: [...anchors, ...inlines], rest, css: blockCssOf(label, marks) }
}
