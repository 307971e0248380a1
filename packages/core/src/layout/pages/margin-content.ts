import { runAtOnce } from '../../diagnostics/steps.ts'
import { SLOT_NAMES, type Edge, type PageFurniture } from '../../document/furniture/furniture-model.ts'
import { fillIn, type Template } from '../../document/furniture/template.ts'
import type { Block } from '../../document/model.ts'
import { walk } from '../../document/walk.ts'
import { addBlocks } from '../blocks.ts'
import { flowHeight, type Flow } from '../flow/flow.ts'
import { buildFlow } from '../flow/flow-builder.ts'
import { measureBlocks } from '../measure.ts'
import { addText } from '../prose/text-block.ts'
import type { LayoutContext, Scope } from '../scope.ts'
import type { LeastMargins, PageGeometry } from './page-geometry.ts'
import { rootScope } from './root-scope.ts'

/** How far the middle of a header or footer is from the page's edge, as a share of its margin. */
export const SLOT_MIDDLE = 0.54
/** The share of a margin that a picture with no stated size may take. */
const PICTURE_SHARE = 0.42
/** The share of a page that a header or footer may deepen its margin to. Past that it shrinks. */
const DEEPEST_MARGIN = 0.25
/** In lines of running text, between a header or footer and the text. */
export const CLEARANCE = 0.8

/** The scope of what stands in a page's margin. */
export function marginScope(context: LayoutContext, width: number, height: number): Scope {
  const scope = rootScope(context, { role: 'Div' }, Math.max(1, width), Math.max(1, height))
  return { ...scope, text: context.styles.running, within: 'cell', paragraphGap: 0 }
}

export function flowOf(blocks: readonly Block[], scope: Scope): Flow {
  return buildFlow((builder) => runAtOnce(addBlocks(blocks, scope, builder)))
}

/** A slot that holds Markdown, with its fields filled in. */
export interface RichSlot {
  /** On one line. */
  readonly width: number
  layout(width: number, align: 'left' | 'center' | 'right'): Flow
}

export function richSlot(
  blocks: readonly Block[],
  page: PageGeometry,
  edge: Edge,
  context: LayoutContext,
): RichSlot {
  let isSized = false
  walk(blocks, { inline: (one) => (isSized ||= one.type === 'image' && !!(one.width ?? one.height)) })
  const margin = context.design.theme.page.margin[edge === 'header' ? 'top' : 'bottom']
  const height = isSized
    ? page.height * DEEPEST_MARGIN
    : Math.max(PICTURE_SHARE * margin, 1.5 * context.styles.running.lineHeight)
  return {
    width: Math.ceil(measureBlocks(blocks, marginScope(context, page.contentWidth, height)).max),
    layout: (width, align) =>
      buildFlow((builder) => {
        const scope = { ...marginScope(context, width, height), align }
        for (const block of blocks) {
          if (block.type === 'paragraph') addText(block.children, scope, builder)
          else runAtOnce(addBlocks([block], scope, builder))
        }
      }),
  }
}

/** HTML for a header or footer has the whole width of the page. */
export function bandOf(blocks: readonly Block[], page: PageGeometry, context: LayoutContext): Flow {
  const scope = marginScope(context, page.width, page.height * DEEPEST_MARGIN)
  return flowOf(blocks, { ...scope, text: context.styles.body, within: 'container' })
}

/** The margins that Markdown and HTML in the header and footer need, judged with a short value in each field. */
export function furnitureDepths(
  furniture: PageFurniture,
  page: PageGeometry,
  context: LayoutContext,
): LeastMargins {
  const sample = (template: Template): readonly Block[] => fillIn(template, () => '0')
  const depthOf = (edge: Edge): number => {
    const { html, ...slots } = furniture[edge] ?? {}
    const clearance = CLEARANCE * context.styles.running.lineHeight
    const depths = SLOT_NAMES.map((name) => {
      const slot = slots[name] && richSlot(sample(slots[name]), page, edge, context)
      return slot ? (flowHeight(slot.layout(page.contentWidth, name)) / 2 + clearance) / (1 - SLOT_MIDDLE) : 0
    })
    const band = html ? flowHeight(bandOf(sample(html), page, context)) : 0
    return Math.min(context.design.theme.page.height * DEEPEST_MARGIN, Math.max(band, ...depths))
  }
  return { top: depthOf('header'), bottom: depthOf('footer') }
}
