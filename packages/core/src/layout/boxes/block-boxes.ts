import type { Style } from '../../css/style.ts'
import type { Steps } from '../../diagnostics/steps.ts'
import type { Block, BlockCss } from '../../document/model.ts'
import { eachSide, type Border, type Sides } from '../../graphics/box-graphics.ts'
import { containerDirection } from '../block-direction.ts'
import { addBlocks, addPlainBlock } from '../blocks.ts'
import { addCodeContent, codePanel } from '../code/code-block.ts'
import {
  addCalloutContent,
  addQuoteContent,
  calloutPanel,
  quotePanel,
  type Panel,
} from '../containers/containers.ts'
import { addList, listMarkers } from '../containers/list.ts'
import { withCss } from '../css-scope.ts'
import type { FlowBuilder } from '../flow/flow-builder.ts'
import { measureBlocks, measureContent } from '../measure.ts'
import type { Neighbours } from '../prose/paragraph.ts'
import { MARGIN_ABOVE_SHARE, type Scope } from '../scope.ts'
import { splitTableStyle } from '../tables/table-style.ts'
import type { WidthRange } from '../tables/column-widths.ts'
import { addBox } from './add-box.ts'
import { openBox, type Box, type BoxContent } from './box.ts'
import { pictureContent, pictureStyle } from './picture-box.ts'

// The box of each kind of block: what the theme gives it, under what its style says.

const ALONE: Neighbours = { previous: undefined, next: undefined }

/** `outer` is the scope around the block. One that has no box of its own gets a bare one. */
export function boxOf(block: Block, outer: Scope, neighbours = ALONE): Box {
  const scope = withCss(block.dir ? { ...outer, dir: block.dir } : outer, block.css)
  const style = block.css?.box ?? {}
  const drawing = block.type === 'picture' ? scope.context.assets.images.get(block.image) : undefined
  if (block.type === 'picture' && drawing)
    return openBox(pictureStyle(block.image, style), pictureContent(block.image, drawing, style), scope)
  const content: BoxContent = {
    add: (inner, builder) => addPlainBlock(block, inner, builder, neighbours),
    measure: (inner) => measureContent(block, inner),
    strings: block.css?.strings,
    ...themedParts(block, scope, outer),
  }
  return openBox(ownStyle(block, style), content, scope)
}

function ownStyle(block: Block, style: Style): Style {
  if (block.type === 'table') return splitTableStyle(style).outer
  // A placeholder is a few words, whatever the size of the picture that is missing.
  return block.type === 'picture' ? { ...style, width: undefined, height: undefined } : style
}

function themedParts(block: Block, scope: Scope, outer: Scope): Partial<BoxContent> {
  const { blocks, colors } = scope.context.styles
  const around = (marginBottom: number): [number, number] => [
    marginBottom * scope.scale * MARGIN_ABOVE_SHARE,
    marginBottom * scope.scale,
  ]
  const isRtl = (): boolean => containerDirection(block, scope) === 'rtl'
  const indented = (indent: number): Sides<number> => (isRtl() ? [0, indent, 0, 0] : [0, 0, 0, indent])
  switch (block.type) {
    case 'quote':
      return {
        ...panelParts(quotePanel(scope), isRtl()),
        space: around(blocks.quote.marginBottom),
        add: (inner, builder) => addQuoteContent(block, inner, builder, addBlocks),
      }
    case 'callout':
      return {
        ...panelParts(calloutPanel(block, scope), isRtl()),
        space: around(blocks.callout.marginBottom),
        clearsFloats: true,
        add: (inner, builder) => addCalloutContent(block, inner, builder, addBlocks),
      }
    case 'code':
      return {
        ...panelParts(codePanel(scope), false),
        space: around(blocks.code.marginBottom),
        clearsFloats: true,
        add: (inner, builder, { edge }) =>
          addCodeContent(
            block,
            inner,
            { x: inner.x - edge[3], width: inner.width + edge[1] + edge[3], padding: edge[0] },
            builder,
          ),
      }
    case 'list': {
      const isStated =
        block.isPart || block.css?.box?.[isRtl() ? 'padding-right' : 'padding-left'] !== undefined
      const indent = isStated ? 0 : listMarkers(block, scope, isRtl() ? 'rtl' : 'ltr').indent
      return {
        add: (inner, builder) => addList(block, inner, builder, addBlocks, !isStated),
        measure(inner) {
          const { min, max } = measureContent(block, inner)
          return { min: min + indent, max: max + indent }
        },
      }
    }
    case 'rule': {
      const color =
        scope.css?.text.style.color !== outer.css?.text.style.color ? scope.text.color : colors.border
      const borders = [
        { width: blocks.rule.thickness, color, style: 'solid' } as const,
        undefined,
        undefined,
        undefined,
      ] as const
      const margin = blocks.rule.margin * scope.scale
      return { borders, space: [margin, margin], isCentred: true, add: () => {} }
    }
    case 'group': {
      if (!block.standsFor) return { isWrapper: true }
      const margin = block.standsFor === 'list' ? blocks.list.marginBottom * scope.scale : scope.paragraphGap
      return {
        space: [margin * 0.6, margin],
        padding: block.standsFor === 'list' ? indented(blocks.list.indent * scope.scale) : undefined,
      }
    }
    default:
      return {}
  }
}

function panelParts(
  { padding, start, end, fill, radius = 0, border, bar }: Panel,
  isRtl: boolean,
): Partial<BoxContent> {
  const [startSide, endSide] = isRtl ? [1, 3] : [3, 1]
  const borders = eachSide((side): Border | undefined => {
    const line = side === startSide && bar?.width ? bar : border
    return line && { width: line.width, color: line.color, style: 'solid' }
  })
  const isAtBar = (corner: number): boolean =>
    !!bar?.width && (corner === 0 || corner === 3) === (startSide === 3)
  return {
    fill,
    borders,
    radii: eachSide((corner) => (isAtBar(corner) ? 0 : radius)),
    padding: eachSide((side) =>
      Math.max(
        0,
        (side === startSide ? start : side === endSide ? end : padding) - (borders[side]?.width ?? 0),
      ),
    ),
  }
}

/** Adds a caption, a title or a list item in the scope, and inside the box, that its CSS gives it. */
export function* addStyled(
  css: BlockCss | undefined,
  outer: Scope,
  builder: FlowBuilder,
  add: (scope: Scope) => Steps | void,
  measure: (scope: Scope) => WidthRange,
): Steps {
  const scope = withCss(outer, css)
  for (const [name, value] of Object.entries(css?.strings ?? {}))
    builder.attach({ kind: 'string', name, value })
  const steps = css?.box ? addBox(openBox(css.box, { add, measure }, scope), builder) : add(scope)
  if (steps) yield* steps
}

/** The scope with what `html` and `body` hand down, for what stands outside their boxes. */
export function withRoots(scope: Scope): Scope {
  const { roots = [], canvas } = scope.context.css ?? {}
  return roots.reduce(withCss, { ...scope, isBackdropStated: canvas !== undefined })
}

/** What runs over a page or several. */
export interface Run {
  readonly blocks: readonly Block[]
  /** It is the first of the document, or the last. */
  readonly isStart: boolean
  readonly isEnd: boolean
  add(scope: Scope): Steps
}

/** Adds a run inside the boxes of `html` and `body`. */
export function* addInRoots({ blocks, isStart, isEnd, add }: Run, scope: Scope, builder: FlowBuilder): Steps {
  const cut = (style: Style): Style => ({
    ...style,
    ...(!isStart && { 'margin-top': 0, 'padding-top': 0, 'border-top-style': 'none' }),
    ...(!isEnd && { 'padding-bottom': 0, 'border-bottom-style': 'none' }),
  })
  const addFrom = (depth: number, outer: Scope): Steps => {
    const css = scope.context.css?.roots[depth]
    if (!css) return add(outer)
    const own = withCss(outer, css)
    if (!css.box) return addFrom(depth + 1, { ...own, boxHeight: undefined })
    const content = {
      add: (inner: Scope) => addFrom(depth + 1, inner),
      measure: (inner: Scope) => measureBlocks(blocks, inner),
      isWrapper: true,
    }
    // Their `overflow` is the window's.
    return addBox(openBox({ ...cut(css.box), overflow: undefined }, content, own), builder)
  }
  const isStated = scope.context.css?.canvas !== undefined
  const boxHeight = scope.context.css?.roots.length ? { least: scope.height, stated: true } : undefined
  yield* addFrom(0, { ...scope, isBackdropStated: isStated, boxHeight })
}
