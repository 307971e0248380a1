import type { CssUrl, InheritedStyle, LineStyle, Style } from '../css/style.ts'
import type { Marks } from './model.ts'

// What CSS says. Where there is none of this, the theme alone decides. It may change in any release.

/** What is handed down to text. */
export interface TextCss {
  readonly style: InheritedStyle
  /** The type size in px, and the same as a factor on the size that the theme would give. */
  readonly em: number
  readonly scale: number
}

export interface BlockCss {
  readonly text: TextCss
  /** For the words that layout generates in it. */
  readonly marks: Marks
  /** Present if it has a box of its own. */
  readonly box?: Style
  /** What `string-set` assigns here, by name. */
  readonly strings?: Readonly<Record<string, string>>
}

/** An inline element with edges, a background or an offset. The pieces inside it share one object. */
export interface InlineBox {
  readonly style: Style
  readonly text: TextCss
  readonly parent?: InlineBox
  /** The theme's patch, which shows where the style leaves it. */
  readonly patch?: 'code' | 'keyboard' | 'highlight'
}

export interface Decoration {
  readonly overline: boolean
  readonly color?: string
  readonly style?: LineStyle
  readonly thickness?: number
}

export interface DocumentCss {
  /** Of `html` and of `body`, under a style sheet. */
  readonly roots: readonly BlockCss[]
  /** The one whose background covers the page. */
  readonly canvas?: Style
  readonly contents?: {
    readonly list: BlockCss
    readonly title?: BlockCss
    readonly levels: readonly BlockCss[]
  }
  /** Every picture that is used as a background. */
  readonly backgrounds: readonly CssUrl[]
  readonly families: ReadonlySet<string>
  readonly hyphenates: boolean
}
