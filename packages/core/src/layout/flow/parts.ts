import type { CalloutTone, Footnote, LinkTarget } from '../../document/model.ts'
import type { Color } from '../../graphics/color.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { Rect } from '../../graphics/path.ts'
import type { Tag } from '../../graphics/structure.ts'
import type { TextLine } from '../../text/paragraph-model.ts'
import type { Label } from '../../text/shape-label.ts'
import type { TextLook } from '../../theme/styles.ts'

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

export interface InlineBase {
  readonly tag?: Tag
  readonly link?: LinkArea
  readonly chip?: Chip
}

export interface InlineText extends InlineBase {
  readonly kind: 'text'
  readonly color: Color
  readonly underline?: boolean
  readonly strike?: boolean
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

export type InlineContent = InlineText | InlineDrawing | InlineIcon | InlineAnchor

export interface LinePart {
  readonly kind: 'line'
  readonly x: number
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

export type Part = LinePart | LabelPart | DrawingPart | IconPart | FillPart | AnchorPart | LeaderPart
