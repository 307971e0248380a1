import type { Place } from '../diagnostics/warning.ts'
import type { Length } from './length.ts'

// Computed values. A property that is absent was not set by any style sheet, and is the theme's to decide.

/** Text that `parseColor` reads, or `currentcolor`. */
export type CssColor = string

export type Side = 'top' | 'right' | 'bottom' | 'left'
export type Corner = 'top-left' | 'top-right' | 'bottom-right' | 'bottom-left'
export const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left']
export const CORNERS: readonly Corner[] = ['top-left', 'top-right', 'bottom-right', 'bottom-left']

export type LineStyle = 'none' | 'solid' | 'dashed' | 'dotted' | 'double'

export interface CssUrl {
  readonly kind: 'url'
  readonly url: string
  /** Of the declaration, whose file a relative address starts from. */
  readonly place: Place
}

export interface CssStop {
  readonly color: CssColor
  readonly at?: Length
}

/** Across, then down. A percentage is of the room that is left over. */
export type Position = readonly [Length, Length]

export interface CssLinearGradient {
  readonly kind: 'linear'
  /** Degrees clockwise from upwards, or the corner that it runs to, as a sign for each axis. */
  readonly towards: number | readonly [number, number]
  readonly stops: readonly CssStop[]
  readonly repeats: boolean
}

export interface CssRadialGradient {
  readonly kind: 'radial'
  readonly isCircle: boolean
  readonly reach: 'closest-side' | 'farthest-side' | 'closest-corner' | 'farthest-corner' | Position
  readonly center: Position
  readonly stops: readonly CssStop[]
  readonly repeats: boolean
}

export type CssImage = CssUrl | CssLinearGradient | CssRadialGradient

export type Size = Length | 'auto' | 'min-content' | 'max-content' | 'fit-content'

export type TrackSize = Length | 'auto' | 'min-content' | 'max-content' | { readonly fr: number }

export interface Track {
  readonly min: TrackSize
  readonly max: TrackSize
}

export interface TrackList {
  readonly tracks: readonly Track[]
  /** The names of each line: one more than there are tracks. */
  readonly names: readonly (readonly string[])[]
  /** Tracks that repeat as often as they fit, and the index at which they stand. */
  readonly filling?: { readonly at: number; readonly tracks: readonly Track[]; readonly dropsEmpty: boolean }
}

export type GridLine =
  'auto' | { readonly line: number } | { readonly span: number } | { readonly name: string }

/** Where something stands in the room that it has, or how that room is shared out. */
export type Placement =
  | 'normal'
  | 'start'
  | 'center'
  | 'end'
  | 'stretch'
  | 'baseline'
  | 'space-between'
  | 'space-around'
  | 'space-evenly'

/** `attr()`, or an address written out. */
export type Reference = { readonly attribute: string } | { readonly url: string }

export type ContentPart =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'attr'; readonly name: string; readonly fallback?: string }
  | { readonly kind: 'counter'; readonly name: string; readonly style: string; readonly joiner?: string }
  | {
      readonly kind: 'target-counter'
      readonly target: Reference
      readonly name: string
      readonly style: string
      readonly joiner?: string
    }
  | { readonly kind: 'target-text'; readonly target: Reference }
  | { readonly kind: 'leader'; readonly text: string }
  | { readonly kind: 'quote'; readonly opens: boolean; readonly prints: boolean }
  | {
      readonly kind: 'string'
      readonly name: string
      readonly which: 'first' | 'start' | 'last' | 'first-except'
    }
  | { readonly kind: 'own-text'; readonly of: 'text' | 'before' | 'after' }
  | CssUrl

export type CounterChanges = readonly (readonly [name: string, value: number])[]

export type BreakBetween = 'auto' | 'avoid' | 'page' | 'left' | 'right' | 'column'

/** OpenType features, by tag. */
export type Features = Readonly<Record<string, number>>

export interface InheritedStyle {
  readonly color?: CssColor
  readonly direction?: 'ltr' | 'rtl'
  readonly 'font-family'?: readonly string[]
  readonly 'font-size'?: number
  readonly 'font-style'?: 'normal' | 'italic'
  readonly 'font-weight'?: number
  readonly 'font-variant-caps'?: 'normal' | 'small-caps'
  readonly 'font-variant-numeric'?: Features
  readonly 'font-variant-ligatures'?: Features
  readonly 'font-kerning'?: Features
  readonly 'font-feature-settings'?: Features
  readonly 'line-height'?: 'normal' | { readonly factor: number } | { readonly px: number }
  readonly 'letter-spacing'?: number
  readonly 'word-spacing'?: number
  readonly 'text-align'?: 'start' | 'end' | 'left' | 'right' | 'center' | 'justify'
  readonly 'text-indent'?: Length
  readonly 'text-transform'?: 'none' | 'uppercase' | 'lowercase' | 'capitalize'
  readonly 'text-underline-offset'?: number | 'auto'
  readonly 'white-space'?: 'normal' | 'nowrap' | 'pre' | 'pre-wrap' | 'pre-line'
  readonly 'tab-size'?: number
  readonly hyphens?: 'none' | 'manual' | 'auto'
  readonly visibility?: 'visible' | 'hidden'
  readonly orphans?: number
  readonly widows?: number
  readonly quotes?: readonly string[] | 'auto'
  /** The name of a counter style, or the marker itself. */
  readonly 'list-style-type'?: string | { readonly text: string }
  readonly 'list-style-position'?: 'inside' | 'outside'
  readonly 'list-style-image'?: CssUrl | 'none'
  readonly 'border-collapse'?: 'collapse' | 'separate'
  readonly 'border-spacing'?: readonly [number, number]
  readonly 'caption-side'?: 'top' | 'bottom'
}

type Each<Name extends string, Value> = { readonly [Key in Name]?: Value }

export interface BoxStyle
  extends
    Each<`margin-${Side}` | Side, Length | 'auto'>,
    Each<`padding-${Side}`, Length>,
    Each<`border-${Side}-width` | 'column-rule-width', number>,
    Each<`border-${Side}-style` | 'column-rule-style', LineStyle>,
    Each<`border-${Side}-color` | 'column-rule-color' | 'background-color', CssColor>,
    Each<`border-${Corner}-radius`, Position>,
    Each<`${'' | 'min-' | 'max-'}${'width' | 'height'}` | 'flex-basis', Size>,
    Each<`${'align' | 'justify'}-${'content' | 'items' | 'self'}`, Placement>,
    Each<`grid-${'row' | 'column'}-${'start' | 'end'}`, GridLine>,
    Each<`grid-template-${'rows' | 'columns'}` | `grid-auto-${'rows' | 'columns'}`, TrackList>,
    Each<'row-gap' | 'column-gap', Length | 'normal'> {
  readonly 'box-sizing'?: 'content-box' | 'border-box'
  readonly 'aspect-ratio'?: number | 'auto'
  readonly 'background-image'?: readonly (CssImage | 'none')[]
  readonly 'background-size'?: readonly ('cover' | 'contain' | readonly [Length | 'auto', Length | 'auto'])[]
  readonly 'background-position'?: readonly Position[]
  /** Whether it repeats across, and down. */
  readonly 'background-repeat'?: readonly (readonly [boolean, boolean])[]
  readonly 'box-decoration-break'?: 'slice' | 'clone'
  readonly opacity?: number
  readonly overflow?: 'visible' | 'hidden'
  readonly 'object-fit'?: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down'
  readonly 'object-position'?: Position
  readonly float?: 'none' | 'left' | 'right'
  readonly clear?: 'none' | 'left' | 'right' | 'both'
  readonly position?: 'static' | 'relative' | 'absolute' | 'fixed'
  readonly 'z-index'?: number | 'auto'
  readonly 'flex-direction'?: 'row' | 'row-reverse' | 'column' | 'column-reverse'
  readonly 'flex-wrap'?: 'nowrap' | 'wrap' | 'wrap-reverse'
  readonly 'flex-grow'?: number
  readonly 'flex-shrink'?: number
  readonly order?: number
  readonly 'grid-template-areas'?: readonly (readonly string[])[]
  readonly 'grid-auto-flow'?: { readonly byColumn: boolean; readonly dense: boolean }
  readonly 'column-count'?: number | 'auto'
  readonly 'column-width'?: Length | 'auto'
  readonly 'column-span'?: 'none' | 'all'
  readonly 'column-fill'?: 'auto' | 'balance'
  readonly 'table-layout'?: 'auto' | 'fixed'
  readonly 'break-inside'?: 'auto' | 'avoid'
  readonly 'break-before'?: BreakBetween
  readonly 'break-after'?: BreakBetween
}

export type Display =
  | 'none'
  | 'contents'
  | 'inline'
  | 'block'
  | 'flow-root'
  | 'list-item'
  | 'flex'
  | 'grid'
  | 'table'
  | 'table-row'
  | 'table-cell'
  | 'inline-block'
  | 'inline-flex'
  | 'inline-grid'

/** What is not inherited, and makes no box. */
export interface OtherStyle {
  readonly display?: Display
  readonly 'vertical-align'?:
    'baseline' | 'sub' | 'super' | 'top' | 'text-top' | 'middle' | 'bottom' | 'text-bottom' | Length
  readonly 'text-decoration-line'?: readonly string[]
  readonly 'text-decoration-color'?: CssColor
  readonly 'text-decoration-style'?: LineStyle
  readonly 'text-decoration-thickness'?: number | 'auto'
  readonly zoom?: number
  /** The name of the pages that it stands on. */
  readonly page?: string
  readonly content?: readonly ContentPart[] | 'none' | 'normal'
  readonly 'counter-reset'?: CounterChanges
  readonly 'counter-increment'?: CounterChanges
  readonly 'counter-set'?: CounterChanges
  readonly 'string-set'?: readonly (readonly [name: string, parts: readonly ContentPart[]])[]
}

export interface Style extends InheritedStyle, BoxStyle, OtherStyle {}

export type Property = keyof Style

export function isOutOfFlow({ float = 'none', position }: Style): boolean {
  return float !== 'none' || position === 'absolute' || position === 'fixed'
}

/** Whether a property of a box has a value that makes a difference. */
export function shows(name: Property, style: Style): boolean {
  const value = style[name]
  if (/^border-\w+-(?:width|color)$/.test(name)) return false
  if (name === 'opacity') return value !== 1
  const parts: unknown[] = Array.isArray(value) ? value : [value]
  return parts.some(
    (part) => part !== 0 && !/^(?:none|auto|static|transparent|rgba\(0,\s*0,\s*0,\s*0\))$/.test(String(part)),
  )
}
