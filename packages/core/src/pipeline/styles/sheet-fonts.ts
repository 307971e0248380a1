import type { Medium } from '../../css/syntax/conditions.ts'
import type { MarkdownDocument } from '../../document/model.ts'
import { appliesOn, type OwnedSheet } from '../../document/styling/index-sheets.ts'
import { walk } from '../../document/walk.ts'
import type { Design } from '../../settings/design.ts'
import { coverageOf, type Coverage } from '../../text/fonts/coverage.ts'
import { nameKey } from '../../text/fonts/font-library.ts'
import { resolveStyles } from '../../theme/styles.ts'
import type { FontRequest } from '../platform.ts'
import { loadFontFaces } from './load-font-faces.ts'
import type { SheetContext } from './load-sheets.ts'

/** Layout adds these itself, as numbers, labels and markers. */
const ALWAYS_DRAWN = [
  [0x20, 0x7e],
  [0x2010, 0x2026],
] as const

/** Gives what loads the `@font-face` rules that a document has a use for. `sample` is its source. */
export type SheetFonts = (document: MarkdownDocument, sample: string) => FontRequest['declare']

export function sheetFonts(
  loaded: readonly OwnedSheet[],
  medium: Medium,
  { design, ...context }: SheetContext & { readonly design: Design },
): SheetFonts {
  const applies = appliesOn(medium)
  const rules = loaded.flatMap(({ sheet }) => sheet.fontFaces.filter(applies))
  const { body, code, table, caption, footnote, running, headings } = resolveStyles(design.theme)
  const looks = [body, code, table, caption, footnote, running, ...Object.values(headings)]
  const themed = looks.flatMap(({ font }) => font.families)
  // Margin boxes are styled page by page, long after the fonts are open.
  const inMargins = loaded
    .flatMap(({ sheet }) => sheet.pages.filter(applies).flatMap((page) => [page, ...page.marginBoxes]))
    .flatMap(({ declarations }) => declarations)
  const marginFonts = nameKey(
    inMargins.map(({ property, value }) => (/^font(?:-family)?$/.test(property) ? value : '')).join(),
  )
  const mayBeInMargins = (family: string): boolean =>
    marginFonts.includes('var(') || marginFonts.includes(nameKey(family))
  const otherText = [JSON.stringify([design.metadata, design.labels]), ...inMargins.map(({ value }) => value)]

  return (document, sample) => {
    const used = new Set([...(document.css?.families ?? []), ...themed].map(nameKey))
    const isUsed = (family: string): boolean => used.has(nameKey(family)) || mayBeInMargins(family)
    const characters = charactersOf(document, [sample, ...otherText])
    return (library) => loadFontFaces({ ...context, rules, isUsed, characters }, library)
  }
}

/** In either case, for `text-transform`. The source alone lacks what entities and `content` stand for. */
function charactersOf(document: MarkdownDocument, otherText: readonly string[]): Coverage {
  const seen = new Set<string>()
  const note = (text: string): void => {
    for (const character of text) seen.add(character)
  }
  otherText.forEach(note)
  walk(document.children, { inline: (inline) => inline.type === 'text' && note(inline.text) })
  const distinct = [...seen].join('')
  note(distinct.toUpperCase() + distinct.toLowerCase())
  const points = Array.from(seen, (character) => character.codePointAt(0)!)
  return coverageOf([...ALWAYS_DRAWN, ...points.map((point) => [point, point] as const)])
}
