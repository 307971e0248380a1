import type { HeadingStyle, Margin, ThemeBlocks, ThemeColors, ThemeTypography } from './theme.ts'
import type { Length } from './values/length.ts'

export type BuiltInThemeName =
  | 'default'
  | 'github'
  | 'solarized'
  | 'sepia'
  | 'rose'
  | 'dark'
  | 'nord'
  | 'dracula'
  | 'ocean'
  | 'forest'
  | 'academic'
  | 'minimal'
  | 'compact'
  | 'modern'

/** Any other string is let through for values that come from outside a program; it is checked when used. */
export type Named<Name extends string> = Name | (string & {})

/** Any of a table's values, where a number of px may also be a string with a unit. */
type Overrides<Table> = {
  [Key in keyof Table]?: NonNullable<Table[Key]> extends number ? Length : Table[Key]
}

export type StyleOverrides = Overrides<HeadingStyle>

/** Any part of a theme. It is also the whole of a theme file. */
export interface ThemeOverrides {
  /** Of the file format. */
  version?: 1
  description?: string
  /** The theme to start from. */
  extends?: Named<BuiltInThemeName>
  /** Options that come with the theme. Any other source of options is stronger. */
  settings?: LookSettings
  page?: { width?: Length; height?: Length; margin?: Overrides<Margin> }
  typography?: { [Name in keyof ThemeTypography]?: Overrides<NonNullable<ThemeTypography[Name]>> }
  blocks?: { [Kind in keyof ThemeBlocks]?: Overrides<NonNullable<ThemeBlocks[Kind]>> }
  colors?: Partial<ThemeColors>
}

export type PageSizeName = 'A3' | 'A4' | 'A5' | 'Letter' | 'Legal' | 'Tabloid' | 'card' | 'slide'

/** Templates, which may hold `{page}`, `{pages}`, `{title}`, `{author}`, `{date}` and `{section}`. */
export interface Slots {
  readonly left: string
  readonly center: string
  readonly right: string
}

/** A header or footer. */
export interface Running extends Slots {
  /** HTML across the whole width of the page, as a browser's print template is. */
  readonly html?: string
}

export interface PageBackground {
  /** The path or address of a picture. */
  image?: string | false
  /** In its place on the first page. */
  firstPage?: string | false
  fit?: 'cover' | 'contain' | 'fill'
}

/** The options that a theme may carry. */
export interface LookSettings {
  /** A name, `"148x210mm"`, or a width and a height. `A4` for PDF, else `card`. */
  pageSize?: Named<PageSizeName> | { width: Length; height: Length }
  orientation?: 'portrait' | 'landscape'
  /** One to four lengths in the order of CSS, or lengths by side. */
  margin?: Length | readonly Length[] | Overrides<Margin>
  /** Of body text. Other type and all spacing follow it. */
  fontSize?: Length
  /** Families for text and headings, as a CSS list. */
  font?: string
  codeFont?: string
  codeHighlighting?: { theme?: string; lineNumbers?: boolean }
  justify?: boolean
  /** On where text is justified, unless set. */
  hyphenate?: boolean
  smartPunctuation?: boolean
  columns?: number
  toc?: boolean | { enabled?: boolean; depth?: number; title?: string }
  titlePage?: boolean | { enabled?: boolean; logo?: string }
  /** The metadata above the first page of text. On where there are several columns, unless set. */
  titleBlock?: boolean
  /** A string is the centre slot. */
  header?: string | false | Partial<Running>
  footer?: string | false | Partial<Running>
  pageNumbers?: boolean
  /** The first page has no header, footer or page number. */
  bareFirstPage?: boolean
  /** The page on which counting starts. Those before it have roman numbers. */
  countFrom?: number
  /** The number that counting starts with. */
  firstPageNumber?: number
  /** Where each `#` heading starts. */
  chapterStart?: 'continue' | 'page' | 'right'
  /** A picture behind every page, such as a letterhead. */
  pageBackground?: string | false | PageBackground
  numberHeadings?: boolean
  twoSided?: boolean
  romanFolios?: boolean
  watermark?: string | false
  /** Generated words by name, such as `contents` and `note`. */
  labels?: Readonly<Record<string, string>>
}
