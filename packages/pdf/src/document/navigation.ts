import type { Bookmark, Folio } from '@markset/core/paint/paint-page'
import type { Codecs } from '@markset/core/pipeline/platform'
import { hexOf, utf16Hex, utf8Bytes } from '../file/bytes.ts'
import type { PdfFile } from '../file/pdfkit-file.ts'
import { type Dictionary, MAX_STRING_LENGTH, pdfString, type Ref, type Value } from '../file/values.ts'

const KEPT_OF_LONG_NAME = 64

/** A name that no string can hold is known by its hash. If it were only cut short, it might become another's. */
export function destinationName(name: string, codecs: Codecs): string {
  if (name.length <= MAX_STRING_LENGTH && name.isWellFormed()) return name
  const hash = hexOf(codecs.sha256([utf8Bytes(utf16Hex(name))]))
  return `${name.slice(0, KEPT_OF_LONG_NAME).toWellFormed()}~${hash}`
}

/** Writes the bookmarks. The top level starts open, so that a document with one title shows its sections. */
export function writeOutline(
  file: PdfFile,
  bookmarks: readonly Bookmark[],
  anchors: ReadonlySet<string>,
): Ref | undefined {
  const writeLevel = (level: readonly Bookmark[], parent: Ref, startsOpen: boolean): Dictionary => {
    const refs = level.map(() => file.reserve())
    level.forEach(({ title, anchor, children }, index) => {
      const ref = refs[index] as Ref
      const item = {
        Title: pdfString(title),
        Parent: parent,
        Prev: refs[index - 1],
        Next: refs[index + 1],
        Dest: anchors.has(anchor) ? pdfString(destinationName(anchor, file.codecs)) : undefined,
        ...writeLevel(children, ref, false),
        Count: children.length > 0 ? children.length * (startsOpen ? 1 : -1) : undefined,
      }
      file.write(item, ref)
    })
    return { First: refs[0], Last: refs.at(-1) }
  }
  if (bookmarks.length === 0) return undefined
  const root = file.reserve()
  const Count = bookmarks.reduce((sum, { children }) => sum + 1 + children.length, 0)
  return file.write({ Type: 'Outlines', ...writeLevel(bookmarks, root, true), Count }, root)
}

/** The labels that make a viewer show the printed numbers. Nothing, if those simply count the pages. */
export function pageLabels(folios: readonly (Folio | undefined)[]): Dictionary | undefined {
  if (folios.every((folio) => !folio)) return undefined
  if (folios.every((folio, index) => folio?.number === index + 1 && !folio.roman)) return undefined
  const Nums: Value[] = []
  folios.forEach((folio, index) => {
    const previous = folios[index - 1]
    if (folio && previous?.roman === folio.roman && previous.number + 1 === folio.number) return
    Nums.push(index, folio && folio.number >= 1 ? { S: folio.roman ? 'r' : 'D', St: folio.number } : {})
  })
  return { Nums }
}
