import * as v from 'valibot'
import { marginSides, readPageSize, splitMargin } from '../../theme/building/page-size.ts'
import { toPx, type Length } from '../../theme/values/length.ts'
import { either, flag, kind, length, pageLength, sides, text, type Schema } from '../schema/schema-values.ts'
import { pageRanges, zoom } from '../schema/settings-schema.ts'
import type { Settings } from '../settings.ts'
import { anything, cannotChooseOutput, hasNoEffect, NO_BROWSER, validTable } from './reading.ts'
import type { Listener, Translation } from './reading.ts'

/** Puppeteer's options for printing. */
interface PdfOptions {
  format?: string
  width?: Length
  height?: Length
  landscape?: boolean
  preferCSSPageSize?: boolean
  margin?: Length | Partial<Record<'top' | 'right' | 'bottom' | 'left', Length>>
  scale?: number
  pageRanges?: string | number
  displayHeaderFooter?: boolean
  headerTemplate?: string
  footerTemplate?: string
  printBackground?: boolean
  omitBackground?: boolean
  outline?: boolean
  tagged?: boolean
  path?: unknown
  timeout?: unknown
  waitForFonts?: unknown
}

const KEY = 'pdf_options'

const PAPERS = new Map(
  Object.entries({
    letter: 'Letter',
    legal: 'Legal',
    tabloid: 'Tabloid',
    ledger: '17x11in',
    a0: '841x1189mm',
    a1: '594x841mm',
    a2: '420x594mm',
    a3: 'A3',
    a4: 'A4',
    a5: 'A5',
    a6: '105x148mm',
  }),
)

const isPaper = (name: string): boolean => name === '' || PAPERS.has(name.toLowerCase())
const areMargins = (lengths: string[]): boolean =>
  lengths.length > 0 && lengths.length <= 4 && lengths.every((one) => v.is(length, one))

const ENTRIES: Record<keyof PdfOptions, Schema> = {
  format: kind(
    'Letter, Legal, Tabloid, Ledger, or A0 to A6',
    v.pipe(v.string(), v.check(isPaper), v.examples([...PAPERS.keys()])),
  ),
  width: pageLength,
  height: pageLength,
  landscape: flag,
  preferCSSPageSize: flag,
  margin: either(
    'one to four lengths',
    length,
    v.pipe(
      v.string(),
      v.check((value) => areMargins(splitMargin(value))),
    ),
    sides,
  ),
  scale: zoom,
  pageRanges: either('pages, as in "1-5, 8"', pageRanges, v.literal('')),
  displayHeaderFooter: flag,
  headerTemplate: text,
  footerTemplate: text,
  printBackground: flag,
  omitBackground: flag,
  outline: flag,
  tagged: flag,
  path: anything,
  timeout: anything,
  waitForFonts: anything,
}

const ALWAYS_ON = {
  printBackground: 'backgrounds are always printed',
  outline: 'headings always become bookmarks',
  tagged: 'every PDF is tagged',
} as const

export function readPdfOptions(value: unknown, listener: Listener): Translation {
  const options: PdfOptions = validTable(KEY, ENTRIES, value, listener)
  for (const [key, reason] of Object.entries(ALWAYS_ON)) {
    if (options[key as keyof typeof ALWAYS_ON] === false) listener.note(hasNoEffect([KEY, key], reason))
  }
  for (const key of ['timeout', 'waitForFonts']) {
    if (key in options) listener.note(hasNoEffect([KEY, key], NO_BROWSER))
  }
  if (options.path) listener.note(cannotChooseOutput([KEY, 'path']))

  const { margin, scale, pageRanges, preferCSSPageSize, omitBackground } = options
  const paper = paperOf(options)
  return {
    settings: {
      ...(!preferCSSPageSize && paper),
      // In a browser, a side that is left out has no margin.
      ...(margin !== undefined && {
        margin: { top: 0, right: 0, bottom: 0, left: 0, ...marginSides(margin) },
      }),
      ...(scale !== undefined && { zoom: scale }),
      ...(pageRanges && { pageRanges }),
      ...templatesOf(options),
    },
    beneathCss: {
      ...(preferCSSPageSize && paper),
      ...(omitBackground && { theme: { colors: { background: '#ffffff00' } } }),
    },
  }
}

function paperOf({ format, width, height, landscape }: PdfOptions): Settings {
  // In points, since a large size in px would be a picture for a screen, with type to match.
  const inPoints = (side: Length): string => `${toPx(side, 0) * 0.75}pt`
  const named = readPageSize(PAPERS.get(format?.toLowerCase() ?? '') ?? '')
  const measured = (width ?? height) && {
    width: inPoints(width ?? '8.5in'),
    height: inPoints(height ?? '11in'),
  }
  const pageSize = named ?? (measured || undefined)
  // A browser swaps the sides, so paper that is wide already becomes tall.
  if (landscape && typeof pageSize === 'object' && toPx(pageSize.width, 0) > toPx(pageSize.height, 0))
    return { pageSize, orientation: 'portrait' }
  return { ...(pageSize && { pageSize }), ...(landscape && { orientation: 'landscape' }) }
}

function templatesOf({ displayHeaderFooter, headerTemplate, footerTemplate }: PdfOptions): Settings {
  if (displayHeaderFooter === false) return { header: false, footer: false }
  if (displayHeaderFooter && !headerTemplate && !footerTemplate)
    return { header: { left: '{date}', center: '{title}' }, footer: { right: '{page}/{pages}' } }
  return {
    ...(headerTemplate && { header: { html: headerTemplate } }),
    ...(footerTemplate && { footer: { html: footerTemplate } }),
  }
}
