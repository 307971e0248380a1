import type { Block, CalloutTone, Footnote, LinkTarget } from '../../document/model.ts'
import type { Border, BoxPaint } from '../../graphics/box-graphics.ts'
import type { Color } from '../../graphics/color.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import type { Tag } from '../../graphics/structure.ts'
import type { TextLine, TextStyle } from '../../text/paragraph-model.ts'
import type { Label } from '../../text/shape-label.ts'
import type { TextLook } from '../../theme/styles.ts'
import type { Container, Flow } from './flow.ts'

// What a slice holds. `x` is from the column's left edge, and `y` from the slice's top.

export interface LinkArea {
  readonly target: LinkTarget
  readonly description: string
  readonly tag: Tag
}

/** The patch behind inline code, a key, a highlight or a placeholder. Neighbours that share one are joined. */
export interface Chip {
  readonly fill: Color
  readonly outline?: Color
  readonly radius: number
  readonly ascent: number
  readonly descent: number
}

export type Icon =
  | { readonly name: 'checkbox'; readonly checked: boolean }
  | { readonly name: CalloutTone | 'picture' | 'continuation'; readonly color: Color }

/** An inline element's own box. Each line shows its own part of it. */
export interface InlineFrame {
  readonly parent: InlineFrame | undefined
  readonly paint: BoxPaint | undefined
  /** From the line's baseline to its outer edges. */
  readonly ascent: number
  readonly descent: number
  /** With those of the frames around it. */
  readonly rise: number
  /** The part of `rise` that the line makes room for. */
  readonly lift: number
  readonly dx: number
  readonly opacity: number
}

export interface Decoration {
  readonly overline?: boolean
  readonly color?: Color
  readonly style?: Border['style']
  readonly thickness?: number
  /** Of an underline, from the baseline. */
  readonly offset?: number
}

export interface InlineBase {
  readonly frame?: InlineFrame
  readonly tag?: Tag
  readonly link?: LinkArea
  readonly chip?: Chip
}

export interface InlineText extends InlineBase {
  readonly kind: 'text'
  readonly color: Color
  readonly underline?: boolean
  readonly strike?: boolean
  readonly decoration?: Decoration
  /** Set on the first mark of a footnote, whose page the note starts on. */
  readonly note?: Footnote
}

export interface InlineDrawing extends InlineBase {
  readonly kind: 'drawing'
  readonly drawing: Drawing
}

/** A square as tall as its box, in the middle of it. */
export interface InlineIcon extends InlineBase {
  readonly kind: 'icon'
  readonly icon: Icon
}

export interface InlineAnchor extends InlineBase {
  readonly kind: 'anchor'
  readonly name: string
}

/** The padding at one end of its frame, or a margin inside it. */
export interface InlineEdge extends InlineBase {
  readonly kind: 'edge' | 'margin'
}

export interface InlineFlow extends InlineBase {
  readonly kind: 'flow'
  readonly flow: Flow
  /** Its top margin. */
  readonly y: number
}

/** Where a block that floats or is positioned stood in the text. */
export interface InlineAside extends InlineBase {
  readonly kind: 'aside'
  readonly block: Block
}

/** A page number, which is known only after pagination. */
export interface InlineFolio extends InlineBase {
  readonly kind: 'folio'
  readonly anchor: string
  readonly counterStyle: string
  readonly style: TextStyle
  readonly color: Color
}

/** A label that repeats over the width of its piece. */
export interface InlineLeader extends InlineBase {
  readonly kind: 'leader'
  readonly label: Label
  readonly color: Color
}

export type InlineContent =
  | InlineText
  | InlineDrawing
  | InlineIcon
  | InlineAnchor
  | InlineEdge
  | InlineFlow
  | InlineAside
  | InlineFolio
  | InlineLeader

export interface LinePart {
  readonly kind: 'line'
  readonly x: number
  /** Of its top, if that is not the slice's. */
  readonly y?: number
  readonly line: TextLine<InlineContent>
}

export interface LabelPart {
  readonly kind: 'label'
  readonly x: number
  /** Of the baseline. */
  readonly y: number
  readonly label: Label
  readonly color: Color
  /** Without one it is drawn as shapes, and is not copied. */
  readonly tag?: Tag
  readonly link?: LinkArea
}

export interface DrawingPart extends Rect {
  readonly kind: 'drawing'
  readonly drawing: Drawing
  readonly tag: Tag
  readonly link?: LinkArea
}

export interface IconPart extends Rect {
  readonly kind: 'icon'
  readonly icon: Icon
  readonly tag?: Tag
}

/** A rule, or the band behind a line of code. */
export interface FillPart extends Rect {
  readonly kind: 'fill'
  readonly color: Color
}

export interface AnchorPart {
  readonly kind: 'anchor'
  readonly name: string
}

/** The dots and page number that end an entry of the contents. The number is known only after pagination. */
export interface LeaderPart {
  readonly kind: 'leader'
  readonly x: number
  readonly width: number
  /** Of the baseline. */
  readonly y: number
  /** Whether the number is at the left end. */
  readonly rtl: boolean
  /** Kept clear of dots, so that they end alike in every entry. */
  readonly numberWidth: number
  readonly anchor: string
  readonly look: TextLook
  readonly link: LinkArea
}

/** A float. Its flow was laid out from an `x` of 0. */
export interface FloatPart {
  readonly kind: 'float'
  readonly x: number
  readonly y: number
  readonly flow: Flow
  /** It reaches below its slice, and so over the backgrounds of later blocks. */
  readonly isRaised: boolean
}

/** A box with `position: absolute` or `fixed`. */
export interface Overlay {
  /** Laid out from an `x` of 0. */
  readonly flow: Flow
  readonly width: number
  readonly height: number
  /** From the edges of its container. Along an axis with none, it stays where it stood. */
  readonly left?: number
  readonly right?: number
  readonly top?: number
  readonly bottom?: number
  /** Then added: its margins, and how far it is moved. */
  readonly dx: number
  readonly dy: number
}

export interface OverlayPart {
  readonly kind: 'overlay'
  readonly x: number
  /** Absent for the page. */
  readonly container: Container | undefined
  /** The content area of a page. */
  readonly page: Container
  /** It is drawn on every page. */
  readonly isFixed: boolean
  /** Set once its container has been laid out. */
  overlay: Overlay | undefined
}

/** Where `string-set` assigns a value. */
export interface StringPart {
  readonly kind: 'string'
  readonly name: string
  readonly value: string
}

/** Gives an element its place in the order of reading, before any of its content is painted. */
export interface ElementPart {
  readonly kind: 'element'
  readonly tag: Tag
}

export type Part =
  | ElementPart
  | LinePart
  | LabelPart
  | DrawingPart
  | IconPart
  | FillPart
  | AnchorPart
  | LeaderPart
  | FloatPart
  | OverlayPart
  | StringPart
