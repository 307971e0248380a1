import { bundledThemes } from 'shiki/themes'
import * as v from 'valibot'
import { DEFAULT_LIMITS, type Limits } from '../../diagnostics/limits.ts'
import { BUILT_IN_THEME_NAMES } from '../../theme/building/built-in-themes.ts'
import { LABEL_NAMES } from '../labels.ts'
import { readPageRanges } from '../page-ranges.ts'
import { PAGE_SIZE_NAMES, readPageSize, splitMargin } from '../../theme/building/page-size.ts'
import {
  either,
  families,
  flag,
  fraction,
  isLength,
  kind,
  language,
  length,
  lengthThat,
  oneOf,
  pageLength,
  sides,
  table,
  text,
  texts,
  version,
  wholeNumber,
  type Schema,
} from './schema-values.ts'
import { DIALECT_NAMES, type Settings } from '../settings.ts'
import type { LookSettings, ThemeOverrides } from '../../theme/overrides.ts'
import { THEME_PARTS } from './theme-schema.ts'

type Entries<Table> = Record<keyof Table, readonly [Schema, string]>

const off = v.literal(false)

const pageSize = either(
  `${PAGE_SIZE_NAMES.join(', ')}, or a width and a height`,
  v.pipe(
    v.string(),
    v.check((size) => {
      const read = readPageSize(size)
      return typeof read === 'object' ? v.is(pageLength, read.width) && v.is(pageLength, read.height) : !!read
    }),
    v.examples(PAGE_SIZE_NAMES),
  ),
  v.strictObject({ width: pageLength, height: pageLength }),
)

const lengths = v.pipe(v.array(length), v.minLength(1), v.maxLength(4))

const margin = either(
  'one to four lengths',
  length,
  v.pipe(
    v.string(),
    v.check((value) => v.is(lengths, splitMargin(value))),
  ),
  lengths,
  sides,
)

const slots = either(
  'text, false or a table',
  v.string(),
  off,
  table({
    left: [text, 'At the left margin.'],
    center: [text, 'In the middle.'],
    right: [text, 'At the right margin.'],
    html: [text, "HTML across the whole width of the page, as in a browser's print template."],
  }),
)

const picture = either('the path or address of an image, or false', v.string(), off)

const pageBackground = either(
  'the path or address of an image, false or a table',
  v.string(),
  off,
  table({
    image: [picture, 'Behind every page.'],
    firstPage: [picture, 'In its place on the first page.'],
    fit: [
      oneOf('cover', 'contain', 'fill'),
      'How it meets a page of another shape. It hangs from the top. `cover` unless set.',
    ],
  }),
)

function switchOr(entries: Parameters<typeof table>[0]): Schema {
  const enabled = [flag, 'Giving the table turns it on, unless this is false.'] as const
  return either('true, false or a table', v.boolean(), table({ enabled, ...entries }))
}

const codeTheme = kind('the name of a Shiki theme', v.picklist(Object.keys(bundledThemes)))

const LOOK: Entries<LookSettings> = {
  pageSize: [pageSize, 'The page, which also sets the type scale. `A4` for PDF, else `card`.'],
  orientation: [oneOf('portrait', 'landscape'), 'Turns the page.'],
  margin: [margin, 'In the order of CSS, or by side. The default follows the page size.'],
  fontSize: [
    lengthThat('a length of 1px or more', (size) => isLength(size, { least: 1 })),
    'Of body text. Other type and all spacing follow it. The default follows the page size.',
  ],
  font: [families, 'For text and headings, best first.'],
  codeFont: [families, 'For code, best first.'],
  codeHighlighting: [
    table({
      theme: [codeTheme, 'Any Shiki theme. Else `github-light`, or `github-dark` on a dark background.'],
      lineNumbers: [flag, 'Number the lines of every code block.'],
    }),
    'How code is coloured and numbered.',
  ],
  justify: [flag, 'Set paragraphs flush with both margins.'],
  hyphenate: [flag, 'Break words by the rules of `lang`. The default follows `justify`.'],
  smartPunctuation: [flag, 'Curl quotes, and turn `--`, `---` and `...` into dashes and an ellipsis.'],
  columns: [wholeNumber(1, 4), 'Columns of text on a page.'],
  toc: [
    switchOr({
      depth: [wholeNumber(1, 6), 'Levels of heading to list.'],
      title: [text, 'Above the contents. The default follows `lang`.'],
    }),
    'A linked table of contents.',
  ],
  titlePage: [
    switchOr({ logo: [text, 'The path or address of an image.'] }),
    'A title page from the metadata.',
  ],
  titleBlock: [
    flag,
    'Title, subtitle, authors and date above the text. The default is on with several columns, and where front matter has the title and the `#` headings are sections.',
  ],
  header: [
    slots,
    'Above each page; plain text is the centre slot. It may hold inline Markdown, pictures, `{page}`, `{pages}`, `{title}`, `{author}`, `{date}` and `{section}`.',
  ],
  footer: [slots, 'Below each page, written like `header`.'],
  pageNumbers: [
    flag,
    'Put `{page}` in a free slot of the footer. The default is on where there are contents.',
  ],
  bareFirstPage: [flag, 'Leave the header, the footer and the page number off the first page.'],
  countFrom: [
    wholeNumber(1, 100_000),
    'The page on which counting starts. Those before it have roman numbers.',
  ],
  firstPageNumber: [wholeNumber(0, 100_000), 'The number that counting starts with.'],
  chapterStart: [
    oneOf('continue', 'page', 'right'),
    'Where each `#` heading starts: in the text, on a new page, or on a right-hand page.',
  ],
  pageBackground: [pageBackground, 'A picture behind every page, such as a letterhead.'],
  numberHeadings: [flag, 'Number headings as 1, 1.1 and so on.'],
  twoSided: [flag, 'Mirror margins, header and footer on even pages.'],
  romanFolios: [flag, 'Number the pages before the body i, ii, and start the body at 1.'],
  watermark: [either('text or false', v.string(), off), 'Faint text across each page.'],
  labels: [
    table(Object.fromEntries(LABEL_NAMES.map((name) => [name, [text, `The word for "${name}".`]]))),
    'Generated words, in place of those for `lang`.',
  ],
}

const themeName = kind('the name of a theme', v.pipe(v.string(), v.examples([...BUILT_IN_THEME_NAMES])))

/** Keys that say what a file is, and set nothing. */
const FILE_KEYS = {
  $schema: [text, 'For editors: where the JSON Schema is.'],
  version: [version, 'Of the file format. A file without it is version 1.'],
} as const

const THEME: Entries<ThemeOverrides> = {
  ...FILE_KEYS,
  description: [text, 'What the theme is for.'],
  extends: [themeName, 'The theme to start from.'],
  settings: [table(LOOK), 'Options that come with the theme. Any other source of options is stronger.'],
  ...THEME_PARTS,
}

/** A theme file, or the `theme` option as a table. */
export const themeSchema = table(THEME)

const direction = oneOf('ltr', 'rtl', 'auto')
const standard = oneOf('a-2b', 'a-2a', 'ua-1')

export const zoom = kind('a number from 0.1 to 2', v.pipe(v.number(), v.minValue(0.1), v.maxValue(2)))
export const pageRanges = kind(
  'pages, as in "1-5, 8"',
  v.pipe(
    v.union([v.string(), v.number()]),
    v.check((ranges) => readPageRanges(ranges) !== undefined),
  ),
)

const DOCUMENT = {
  theme: [
    either('the name of a theme, or a table', themeName, themeSchema),
    'A built-in theme or overrides. The command also takes the path of a theme file.',
  ],
  ...LOOK,
  metadata: [
    table({
      title: [text, 'Else the first heading.'],
      subtitle: [text, 'For the title page.'],
      author: [texts, 'One or several.'],
      date: [either('text or a date', v.string(), v.date()), 'As it should print.'],
      subject: [text, "For the PDF's properties."],
      keywords: [texts, 'A list, or text with commas.'],
      lang: [language, 'Chooses hyphenation, generated words and CJK fonts. Else it is guessed.'],
      dir: [direction, 'The direction of the text.'],
    }),
    "For the title page, headers, footers and the PDF's properties.",
  ],
  lang: [language, 'Short for `metadata.lang`.'],
  dir: [direction, 'Short for `metadata.dir`.'],
  flavor: [oneOf('commonmark', 'gfm', 'extended'), 'How much syntax is read.'],
  dialect: [
    oneOf('auto', 'none', ...DIALECT_NAMES),
    'The tool that the Markdown was written for. `auto`, the default, goes by the file and the project around it.',
  ],
  breaks: [flag, 'A newline inside a paragraph is a line break.'],
  stylesheet: [texts, 'CSS files, over the theme.'],
  css: [text, 'CSS as text, after the files.'],
  bodyClass: [texts, 'Further classes of `body`, for a style sheet to select.'],
  singlePage: [flag, 'One page, as tall as its content.'],
  zoom: [
    zoom,
    'Enlarges or shrinks the content. The paper, its margins, the header and the footer keep their size.',
  ],
  pageRanges: [pageRanges, 'The only pages to write, counted from 1. They keep their numbers.'],
  scale: [
    kind('a number above 0', v.pipe(v.number(), v.gtValue(0), v.finite())),
    'Device pixels for each px.',
  ],
  quality: [fraction, 'Of JPEG and WebP.'],
  images: [
    table({
      maxDpi: [
        wholeNumber(10, 10_000),
        'Downsample photographs in a PDF or SVG to this many pixels to the inch. Unless set, they keep every pixel.',
      ],
    }),
    'How pictures are stored.',
  ],
  pdfStandard: [
    either('a-2b, a-2a, ua-1 or a list of them', standard, v.array(standard)),
    'Conform to PDF/A or PDF/UA, or fail.',
  ],
} as const

const LIMITS: Record<keyof Limits, string> = {
  inputBytes: 'Bytes of Markdown, all chapters together.',
  inputLines: 'Lines of Markdown that are not blank. Unless set, it grows with a raised `pages`.',
  nestingDepth: 'Depth of nested quotes, lists, inline styles and HTML elements.',
  pages: 'Pages in a document.',
  rasterPixels: 'Device pixels in one PNG, JPEG or WebP page.',
  imageBytes: 'Bytes of one image.',
  imagePixels: 'Pixels of one image.',
  imageCount: 'Distinct images in a document.',
  highlightedLineLength: 'Characters in a line of code that is still coloured.',
  formulaExpansions: 'Macro expansions in one formula.',
  diagramSize: 'Characters of source in one diagram.',
  styleBytes: 'Bytes of CSS, all style sheets together.',
  importDepth: 'Depth of `@import`s inside each other.',
  variableLength: 'Characters that the variables in one CSS value expand to.',
  selectorSteps: "Steps taken to match selectors against the document's elements.",
  fontBytes: 'Bytes of the fonts that `@font-face` loads, unpacked and all together.',
}

const limit = kind('a number, 0 or more', v.pipe(v.number(), v.minValue(0)))
const limitNames = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]

const fontFile = v.strictObject({
  path: text,
  family: v.optional(text),
  weight: v.optional(wholeNumber(1, 1000)),
  style: v.optional(oneOf('normal', 'italic')),
})

/** What only the owner of the files or the calling program may choose. */
const OWNER = {
  format: [oneOf('pdf', 'png', 'jpeg', 'webp', 'svg'), '`pdf` for the command, `png` for the library.'],
  ignoreFrontMatter: [flag, 'Take neither metadata nor options from the document.'],
  documentStyles: [
    flag,
    "`false` ignores the document's own `<style>` and `<link>`, and the CSS that its front matter names.",
  ],
  fonts: [
    kind('a list of font files', v.array(either('a path or a table', v.string(), fontFile))),
    'Font files to use: each a path, or `{ path, family, weight, style }`.',
  ],
  systemFonts: [flag, 'Look at installed fonts.'],
  baseDir: [text, 'The only folder that local images may come from: `--root`.'],
  remote: [flag, 'Fetch http and https images. On for the command, off for the library.'],
  allowPrivateNetwork: [flag, 'Also fetch from loopback and private addresses.'],
  proxy: [
    flag,
    'Fetch as `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY` say. On for the command, off for the library.',
  ],
  limits: [
    table(Object.fromEntries(limitNames.map((name) => [name, [limit, LIMITS[name]]]))),
    'Bounds on the work that one document can cause.',
  ],
} as const

const SETTINGS: Entries<Settings> = { ...DOCUMENT, ...OWNER }

const callback = kind('a function', v.function())
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && !!value
const thing = (title: string, holds: (value: unknown) => boolean): Schema => kind(title, v.custom(holds))

/** What only a program can pass. */
const PROGRAM = {
  fonts: [
    kind('a list', v.array(thing('a path or bytes', (font) => typeof font === 'string' || isObject(font)))),
    'Font files or bytes.',
  ],
  painter: [
    thing(
      'an object with renderPng or renderSvg',
      (painter) => isObject(painter) && [painter.renderPng, painter.renderSvg].some((f) => v.is(callback, f)),
    ),
    'Draws pages in place of Skia.',
  ],
  remarkPlugins: [thing('a list of plugins', Array.isArray), 'Run on the tree before layout.'],
  resolveResource: [callback, 'Supplies the bytes of the files that a document names.'],
  signal: [thing('an AbortSignal', (signal) => isObject(signal) && 'aborted' in signal), 'Stops the render.'],
  onWarning: [callback, 'Receives each warning.'],
  onProgress: [callback, 'Follows the render.'],
} as const

/** `md2pdf.toml` and `-V`. */
export const configSchema = table({ ...FILE_KEYS, ...SETTINGS })

/** The `md2pdf` key of front matter. */
export const documentSchema = table({ ...FILE_KEYS, ...DOCUMENT })

/** The options of the library's functions. */
export const optionsSchema = table({ ...FILE_KEYS, ...SETTINGS, ...PROGRAM })

/** Keys that a document or a theme is refused, with a reason of their own. */
export const RESERVED_KEYS: readonly string[] = [...Object.keys({ ...OWNER, ...PROGRAM }), 'output', 'outDir']
