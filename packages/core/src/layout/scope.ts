import type { Assets } from '../assets/assets.ts'
import type { Steps } from '../diagnostics/steps.ts'
import type {
  Alignment,
  Block,
  BlockCss,
  Direction,
  DocumentCss,
  Footnote,
  FootnoteReference,
} from '../document/model.ts'
import type { Color } from '../graphics/color.ts'
import type { Role, Tag, TagDetails } from '../graphics/structure.ts'
import type { ParagraphOptions } from '../text/paragraph-model.ts'
import type { Shaper } from '../text/shaper.ts'
import type { Design } from '../settings/design.ts'
import { LEAST_CONTRAST, over, readableOn, type Styles, type TextLook } from '../theme/styles.ts'
import type { Container, Note } from './flow/flow.ts'
import type { FlowBuilder } from './flow/flow-builder.ts'
import type { Warn } from '../diagnostics/warning.ts'
import type { Outline } from './outline.ts'

/** What stays the same through a document. */
export interface LayoutContext {
  readonly design: Design
  readonly styles: Styles
  readonly assets: Assets
  readonly shaper: Shaper
  readonly hyphenate: ParagraphOptions['hyphenate']
  readonly outline: Outline
  readonly direction: Direction
  /** Whether any block could run from right to left. If none can, none is examined. */
  readonly bidirectional: boolean
  readonly firstReferences: ReadonlySet<FootnoteReference>
  readonly css?: DocumentCss
  readonly warn?: Warn
  /** The text to keep room for, where a page's number stands in a line. */
  readonly folioGuess?: (anchor: string, counterStyle: string) => string
}

/** The box that those with `position: absolute` are placed in. They wait for it to have its size. */
export interface Positioner {
  readonly container: Container
  readonly waiting: (() => Steps)[]
}

/** What a block inherits from those around it. */
export interface Scope {
  readonly context: LayoutContext
  readonly x: number
  readonly width: number
  /** What a fresh page leaves for content inside the frames that are open. */
  readonly height: number
  /** Where pictures must leave some of that height to the text. */
  readonly tallestPicture?: number
  readonly text: TextLook
  /** The opaque colour behind the text. */
  readonly backdrop: Color
  /** Of sizes that come from the theme: below 1 in a footnote or a table. */
  readonly scale: number
  readonly tag: Tag
  readonly align: Alignment | undefined
  /** Set by the source, so that no block's own is detected. */
  readonly dir: Direction | undefined
  /** Of the list, quote or table around the block, whose side its lines start on. */
  readonly containerDir: Direction | undefined
  readonly paragraphGap: number
  readonly listDepth: number
  /** Only the main text indents paragraphs. A cell is not justified, and only the first two can break a page. */
  readonly within: 'main' | 'container' | 'cell' | 'note' | 'aside'
  /** Of the nearest block that has any. */
  readonly css: BlockCss | undefined
  /** The part of `scale` that comes from CSS's type sizes. */
  readonly cssScale: number
  /** A style sheet chose the backdrop, and so knows best what can be read on it. */
  readonly isBackdropStated: boolean
  /** The content area of the page. */
  readonly page: Container
  readonly positioner: Positioner | undefined
  /** What the box around it asks of its content's height. Percentages need one that is `stated`. */
  readonly boxHeight: { readonly least: number; readonly stated: boolean } | undefined
  /** How many flex boxes and grids it is in. */
  readonly arrangementDepth: number
  /** Its blocks are part of a line or of a heading, and so are no paragraphs to a screen reader. */
  readonly isInText: boolean
  /** The list that it is an item of has made room for its markers. */
  readonly hasOwnIndent?: boolean
  /** Lays out a footnote, and any that it refers to, at the width of the page's foot. */
  readonly notesFor: (note: Footnote) => readonly Note[]
}

/** Passed to the blocks that hold other blocks. */
export type AddBlocks = (blocks: readonly Block[], scope: Scope, builder: FlowBuilder) => Steps

export function childTag(parent: Tag, role: Role, details?: TagDetails): Tag {
  return { role, parent, ...details }
}

/** For what stands beside other things. A page break cuts through them all, and must not mix their text. */
export function ownElement(scope: Scope): Scope {
  return scope.isInText ? scope : { ...scope, tag: childTag(scope.tag, 'Div') }
}

/** Narrows a scope by lengths at the sides where its lines start and end. */
export function inset(scope: Scope, direction: Direction, start: number, end = 0): Scope {
  return { ...scope, x: scope.x + (direction === 'rtl' ? end : start), width: scope.width - start - end }
}

// Indents shrink as they nest, so that text at any depth keeps this many em.
const NARROWEST_MEASURE = 9

/** As much of an indent as the scope can spare. */
export function affordableIndent(scope: Scope, wanted: number): number {
  // A cell was measured for its indents.
  if (scope.within === 'cell') return Math.min(wanted, scope.width / 3)
  const spare = scope.width - NARROWEST_MEASURE * scope.text.font.size
  return Math.min(wanted, Math.max(spare / 3, scope.listDepth < 2 ? scope.width / 8 : 0, 0))
}

/** As much padding, above and below, as the scope can spare. Nested frames must leave room for some lines. */
export function affordablePadding(scope: Scope, wanted: number): number {
  return Math.min(wanted, Math.max(0, (scope.height - 4 * scope.text.lineHeight) / 8))
}

/** The scope of text on a coloured ground. */
export function onFill(scope: Scope, fill: Color | undefined): Scope {
  if (!fill || fill.alpha === 0) return scope
  const backdrop = over(fill, scope.backdrop)
  const color = readableOn(backdrop, scope.text.color, LEAST_CONTRAST)
  return { ...scope, backdrop, isBackdropStated: false, text: { ...scope.text, color } }
}

/** A colour that was chosen for the page. On a panel, which it was not chosen for, it must stand out more. */
export function readableIn({ backdrop, context }: Scope, color: Color): Color {
  return readableOn(backdrop, color, backdrop === context.styles.colors.page ? undefined : LEAST_CONTRAST)
}

/** Where something narrower than the scope starts. */
export function alignedX(scope: Scope, width: number, align: Alignment): number {
  return scope.x + (scope.width - width) * alignmentShare(align)
}

export function alignmentShare(align: Alignment): number {
  if (align === 'center') return 0.5
  return align === 'right' ? 1 : 0
}

export function startSide(direction: Direction): 'left' | 'right' {
  return direction === 'rtl' ? 'right' : 'left'
}

// Text above a block already keeps some distance, by its leading.
export const MARGIN_ABOVE_SHARE = 0.8

/** A theme gives a block's margin below; the one above follows from it. */
export function spaceAbove(scope: Scope, builder: FlowBuilder, marginBottom: number): void {
  builder.space(marginBottom * scope.scale * MARGIN_ABOVE_SHARE)
}

export function spaceBelow(scope: Scope, builder: FlowBuilder, marginBottom: number): void {
  builder.space(marginBottom * scope.scale)
}
