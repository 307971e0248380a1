// A theme as programs see it: lengths in px, fonts in CSS shorthand, colours in CSS.

export interface Margin {
  top: number
  right: number
  bottom: number
  left: number
}

export interface TypographyStyle {
  font: string
  lineHeight: number
  color?: string
  letterSpacing?: number
}

export interface HeadingStyle extends TypographyStyle {
  align?: 'start' | 'center' | 'end'
  /** Else those of `blocks.heading`. */
  marginTop?: number
  marginBottom?: number
  /** The thickness of a rule under the heading. */
  rule?: number
}

export interface ThemeTypography {
  h1: HeadingStyle
  h2: HeadingStyle
  h3: HeadingStyle
  h4: HeadingStyle
  /** Else `h4`. */
  h5?: HeadingStyle
  h6?: HeadingStyle
  body: TypographyStyle
  code: TypographyStyle
  /** These four are smaller sizes of `body` unless set. `running` is for headers and footers. */
  table?: TypographyStyle
  caption?: TypographyStyle
  footnote?: TypographyStyle
  running?: TypographyStyle
  /** On the title page. Larger sizes of `h1` and `body` unless set. */
  title?: TypographyStyle
  subtitle?: TypographyStyle
}

export interface ThemeBlocks {
  paragraph: {
    marginBottom: number
    /** Of the first line of a paragraph that follows another. */
    indent?: number
    /** The fewest lines that a paragraph leaves at the foot of a page, and carries to the next. */
    orphans?: number
    widows?: number
  }
  heading: { marginTop: number; marginBottom: number }
  list: {
    marginBottom: number
    itemGap: number
    indent: number
    /** One for each depth; they repeat. */
    bullets?: string[]
  }
  code: { marginBottom: number; padding: number; radius?: number; borderWidth?: number; tabSize?: number }
  /** `padding` is at each side of the text. */
  inlineCode?: { padding?: number; radius?: number }
  link?: { underline?: boolean }
  quote: { marginBottom: number; padding: number; barWidth?: number; italic?: boolean }
  /** `tint` is the share of its colour in its background. */
  callout?: { marginBottom?: number; padding?: number; barWidth?: number; radius?: number; tint?: number }
  /** Superscripts and subscripts, each value as a share of the type size. */
  script?: { scale?: number; rise?: number; drop?: number }
  table: {
    marginBottom: number
    cellPadding: number
    /** `rows` rules each row off; `ruled` has only the three rules of a book table. */
    lines?: 'grid' | 'rows' | 'ruled'
    borderWidth?: number
    /** `full` stretches every table to the width of the text. */
    width?: 'content' | 'full'
    align?: 'start' | 'center'
  }
  image: { marginBottom: number; align?: 'start' | 'center'; captionGap?: number }
  math: { marginBottom: number; padding: number }
  diagram?: { marginBottom?: number }
  rule?: { margin?: number; thickness?: number }
  definition?: { marginBottom?: number; indent?: number }
  footnote?: { marginTop?: number; gap?: number; ruleLength?: number }
  contents?: { marginBottom?: number; indent?: number; entryGap?: number; leader?: string }
  /** `rule` is the thickness of a line between a header or footer and the text. */
  running?: { rule?: number }
  titlePage?: {
    align?: 'start' | 'center'
    logoHeight?: number
    rule?: number
    /** A factor on the gaps between its parts. */
    spacing?: number
    /** The share of the page's spare height that goes above them. */
    position?: number
  }
  columns?: { gap?: number }
  watermark?: { opacity?: number }
}

export interface GradientStop {
  offset: number
  color: string
}

export type GradientFill =
  /** An angle of 0 runs downwards, and 90 rightwards. */
  { type: 'linear'; angle?: number; stops: GradientStop[] } | { type: 'radial'; stops: GradientStop[] }

/** An optional colour that is not set is derived from the others. */
export interface ThemeColors {
  background: string
  backgroundGradient?: GradientFill
  text: string
  link: string
  mutedText: string
  border: string
  subtleBorder: string
  codeBackground: string
  quoteBackground: string
  quoteBorder: string
  imageBackground: string
  imageAccent: string
  checkboxChecked: string
  checkboxCheckedMark: string
  checkboxUnchecked: string
  tableHeaderBackground?: string
  tableStripe?: string
  heading?: string
  quoteText?: string
  listMarker?: string
  inlineCodeText?: string
  inlineCodeBackground?: string
  codeLineHighlight?: string
  highlight?: string
  note?: string
  tip?: string
  important?: string
  warning?: string
  caution?: string
}

export interface Theme {
  page: { width: number; height: number; margin: Margin }
  typography: ThemeTypography
  blocks: ThemeBlocks
  colors: ThemeColors
}

export type CompleteBlocks = { [Kind in keyof ThemeBlocks]-?: Required<NonNullable<ThemeBlocks[Kind]>> }

/** A theme in which every block value is set. */
export interface CompleteTheme extends Theme {
  blocks: CompleteBlocks
}
