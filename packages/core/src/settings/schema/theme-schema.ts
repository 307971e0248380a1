import * as v from 'valibot'
import {
  color,
  flag,
  font,
  fraction,
  kind,
  length,
  oneOf,
  pageLength,
  positiveLength,
  sides,
  signedLength,
  table,
  text,
  wholeNumber,
  type Schema,
} from './schema-values.ts'
import type { CompleteBlocks, ThemeColors, ThemeTypography } from '../../theme/theme.ts'

type Entry = readonly [Schema, string]

const STYLE = {
  font: [font, 'Style, weight, size and families, in CSS shorthand.'],
  lineHeight: [positiveLength, 'From baseline to baseline. A bare number below 4 is a multiple of the size.'],
  color: [color, 'Of the text.'],
  letterSpacing: [signedLength, 'Added after each letter.'],
} as const

const textStyle = table(STYLE)

const headingStyle = table({
  ...STYLE,
  align: [oneOf('start', 'center', 'end'), 'Of its lines.'],
  marginTop: [length, 'Space above, in place of `blocks.heading.marginTop`.'],
  marginBottom: [length, 'Space below, in place of `blocks.heading.marginBottom`.'],
  rule: [length, 'Thickness of a rule under the heading.'],
})

const TYPOGRAPHY: Record<keyof ThemeTypography, Entry> = {
  h1: [headingStyle, 'Headings of level 1.'],
  h2: [headingStyle, 'Headings of level 2.'],
  h3: [headingStyle, 'Headings of level 3.'],
  h4: [headingStyle, 'Headings of level 4, and of levels 5 and 6 where those are not set.'],
  h5: [headingStyle, 'Headings of level 5.'],
  h6: [headingStyle, 'Headings of level 6.'],
  body: [textStyle, 'Paragraphs, lists and quotes.'],
  code: [textStyle, 'Code.'],
  table: [textStyle, 'Table cells. A smaller `body` unless set.'],
  caption: [textStyle, 'Captions. A smaller `body` unless set.'],
  footnote: [textStyle, 'Footnotes. A smaller `body` unless set.'],
  running: [textStyle, 'Headers and footers. A smaller `body` unless set.'],
  title: [textStyle, 'The title on the title page. A larger `h1` unless set.'],
  subtitle: [textStyle, 'The subtitle on the title page. A larger `body` unless set.'],
}

const marginTop: Entry = [length, 'Space above.']
const marginBottom: Entry = [length, 'Space below.']
const padding: Entry = [length, 'Space inside the edges.']
const radius: Entry = [length, 'Of the corners.']
const barWidth: Entry = [length, 'Of the bar at the side.']
const align: Entry = [oneOf('start', 'center'), 'Where it stands between the margins.']

const BLOCKS: { [Kind in keyof CompleteBlocks]: Record<keyof CompleteBlocks[Kind], Entry> } = {
  paragraph: {
    marginBottom,
    indent: [length, 'Of the first line of a paragraph that follows another.'],
    orphans: [wholeNumber(1, 10), 'The fewest lines left at the foot of a page.'],
    widows: [wholeNumber(1, 10), 'The fewest lines carried to the next page.'],
  },
  heading: { marginTop, marginBottom },
  list: {
    marginBottom,
    itemGap: [length, 'Between the items of a tight list.'],
    indent: [length, 'Of each level.'],
    bullets: [kind('a list of texts', v.pipe(v.array(v.string()), v.minLength(1))), 'One for each depth.'],
  },
  code: {
    marginBottom,
    padding,
    radius,
    borderWidth: [length, 'Of the outline.'],
    tabSize: [wholeNumber(1, 16), 'Columns from one tab stop to the next.'],
  },
  inlineCode: { padding: [length, 'At each side of the text.'], radius },
  link: { underline: [flag, 'Underline links.'] },
  quote: { marginBottom, padding, barWidth, italic: [flag, 'Set quotes in italics.'] },
  callout: {
    marginBottom,
    padding,
    barWidth,
    radius,
    tint: [fraction, 'The share of its colour in its background.'],
  },
  script: {
    scale: [
      kind('a number from 0.1 to 1', v.pipe(v.number(), v.minValue(0.1), v.maxValue(1))),
      'The size of superscripts and subscripts, as a share of the type size.',
    ],
    rise: [fraction, 'Of a superscript above the baseline, as a share of the type size.'],
    drop: [fraction, 'Of a subscript below the baseline, as a share of the type size.'],
  },
  table: {
    marginBottom,
    cellPadding: [length, 'Space inside each cell.'],
    lines: [
      oneOf('grid', 'rows', 'ruled'),
      'Around each cell, under each row, or the three of a book table.',
    ],
    borderWidth: [length, 'Of the lines.'],
    width: [oneOf('content', 'full'), 'As wide as its content needs, or as the text.'],
    align,
  },
  image: { marginBottom, align, captionGap: [length, 'Between an image and its caption.'] },
  math: { marginBottom, padding },
  diagram: { marginBottom },
  rule: { margin: [length, 'Space above and below.'], thickness: [length, 'Of the line.'] },
  definition: { marginBottom, indent: [length, 'Of a definition under its term.'] },
  footnote: {
    marginTop,
    gap: [length, 'Between notes.'],
    ruleLength: [length, 'Of the rule above the notes.'],
  },
  contents: {
    marginBottom,
    indent: [length, 'Of each level.'],
    entryGap: [length, 'Between entries.'],
    leader: [text, 'Repeated from an entry to its page number.'],
  },
  running: { rule: [length, 'Thickness of a line between a header or footer and the text.'] },
  titlePage: {
    align,
    logoHeight: [length, 'Of the logo.'],
    rule: [length, 'Thickness of the rule by the title.'],
    spacing: [
      kind('a number from 0 to 10', v.pipe(v.number(), v.minValue(0), v.maxValue(10))),
      'A factor on the gaps between its parts.',
    ],
    position: [fraction, 'The share of the spare height that goes above the title.'],
  },
  columns: { gap: [length, 'Between columns.'] },
  watermark: { opacity: [fraction, 'Of the watermark.'] },
}

const stop = kind('a table', v.strictObject({ offset: fraction, color }))

const gradient = kind(
  'a gradient',
  v.strictObject({
    type: oneOf('linear', 'radial'),
    angle: v.optional(kind('a number of degrees', v.pipe(v.number(), v.finite()))),
    stops: kind('a list of stops', v.pipe(v.array(stop), v.minLength(1))),
  }),
)

const COLORS: Record<Exclude<keyof ThemeColors, 'backgroundGradient'>, string> = {
  background: 'The page. Setting it drops an inherited gradient.',
  text: 'Body text.',
  link: 'Links.',
  mutedText: 'Captions, headers, footers and other quiet text.',
  border: 'Strong lines.',
  subtleBorder: 'Faint lines.',
  codeBackground: 'Behind code.',
  quoteBackground: 'Behind quotes.',
  quoteBorder: 'The bar beside a quote.',
  imageBackground: 'The placeholder of a missing image.',
  imageAccent: 'The outline and icon of that placeholder.',
  checkboxChecked: 'A ticked task box.',
  checkboxCheckedMark: 'Its tick.',
  checkboxUnchecked: 'The outline of an empty task box.',
  tableHeaderBackground: 'Behind the head of a table. Else `codeBackground`.',
  tableStripe: 'Behind every second row of a table.',
  heading: 'Headings. Else `text`.',
  quoteText: 'Text in quotes.',
  listMarker: 'Bullets and numbers.',
  inlineCodeText: 'Code in a line of text.',
  inlineCodeBackground: 'Behind code in a line of text.',
  codeLineHighlight: 'Behind the marked lines of a code block.',
  highlight: 'Behind `==marked==` text.',
  note: 'Note callouts.',
  tip: 'Tip callouts.',
  important: 'Important callouts.',
  warning: 'Warning callouts.',
  caution: 'Caution callouts.',
}

function mapValues<From>(
  record: Record<string, From>,
  change: (value: From) => Entry,
): Record<string, Entry> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]))
}

export const THEME_PARTS = {
  page: [
    table({
      width: [pageLength, 'Of the page. Unlike `pageSize`, it leaves the type as it is.'],
      height: [pageLength, 'Of the page.'],
      margin: [sides, 'By side.'],
    }),
    'The page and its margins.',
  ],
  typography: [table(TYPOGRAPHY), 'Type, for each kind of text.'],
  blocks: [
    table(mapValues<Record<string, Entry>>(BLOCKS, (entries) => [table(entries), 'One kind of block.'])),
    'Spacing and shape, for each kind of block.',
  ],
  colors: [
    table({
      ...mapValues(COLORS, (description) => [color, description]),
      backgroundGradient: [
        gradient,
        'Over the page: `{ type, angle, stops }`. The type is `linear` or `radial`, an angle of 0 runs downwards and 90 rightwards, and a stop is `{ offset, color }`.',
      ],
    }),
    'Colours. Those without a value are derived from the others.',
  ],
} as const
