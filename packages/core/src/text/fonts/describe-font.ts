import { readCoverage, type Coverage } from './coverage.ts'
import { readDirectories, tagAt, type ReadRange, type TableDirectory } from './sfnt.ts'

/** What choosing a face needs to know. Plain data, so that an index of it can be saved. */
export interface FontDescription {
  /** Its place in a collection. */
  readonly index: number
  /** The family, then what else it is called: in other languages, and in menus that allow only four styles. */
  readonly families: readonly string[]
  /** The full and PostScript names, which stand for this one face. */
  readonly faceNames: readonly string[]
  /** The lightest and the boldest: they differ in a variable font. */
  readonly weights: readonly [number, number]
  /** `either` is a variable font with an axis for it. */
  readonly slant: 'upright' | 'italic' | 'either'
  /** From 1, the most condensed, to 9. */
  readonly widthClass: number
  readonly coverage: Coverage
}

export const NORMAL_WIDTH_CLASS = 5

const NAME_IDS = { family: 1, full: 4, postscript: 6, typographicFamily: 16 }
const WINDOWS_ENGLISH = 0x409

/** Describes each face of a font or collection. Throws an Error that says why the file is of no use. */
export function describeFonts(read: ReadRange, fileSize: number): FontDescription[] {
  try {
    const faces = readDirectories(read, fileSize).map(describeFace)
    if (faces.length === 0) throw new Error('it is an empty collection')
    return faces
  } catch (error) {
    throw error instanceof RangeError ? new Error('it is damaged or cut short', { cause: error }) : error
  }
}

function describeFace(tables: TableDirectory, index: number): FontDescription {
  const [head, cmap, os2] = [tables.read('head'), tables.read('cmap'), tables.read('OS/2')]
  if (!hasDrawableGlyphs(tables)) throw new Error('its glyphs are pictures or gradients, not outlines')
  if (!head || !cmap || !tables.has('hmtx')) throw new Error('it lacks a table that every font needs')
  const names = readNames(tables.read('name'))
  const axes = readAxes(tables.read('fvar'))
  const macStyle = head.getUint16(44)
  const stated = os2?.getUint16(4) ?? 0
  // Some old fonts count weight from 1 to 9, and some only set the bold flag.
  const weight = Math.max(
    (stated < 10 ? stated * 100 : stated) || 400,
    macStyle & 1 && stated <= 500 ? 700 : 0,
  )
  const italic = (macStyle & 2) !== 0 || ((os2?.getUint16(62) ?? 0) & 0x201) !== 0
  return {
    index,
    families: [...new Set([...names(NAME_IDS.typographicFamily), ...names(NAME_IDS.family)])],
    faceNames: [...new Set([...names(NAME_IDS.postscript), ...names(NAME_IDS.full)])],
    weights: axes.get('wght') ?? [weight, weight],
    slant: italic ? 'italic' : axes.has('ital') || axes.has('slnt') ? 'either' : 'upright',
    widthClass: axes.has('wdth') ? NORMAL_WIDTH_CLASS : (os2?.getUint16(6) ?? NORMAL_WIDTH_CLASS),
    coverage: readCoverage(cmap),
  }
}

/** Bitmap, SVG and COLRv1 emoji fonts have outline tables too, but the outlines are blank. */
function hasDrawableGlyphs(tables: TableDirectory): boolean {
  if (tables.has('sbix') || tables.has('CBDT')) return false
  const colr = tables.read('COLR')
  if (colr && colr.getUint16(0) > 0 && colr.getUint16(2) === 0) return false
  return tables.has('glyf') || tables.has('CFF ') || tables.has('CFF2')
}

/** Gives the names with an id, English first. */
function readNames(table: DataView | undefined): (id: number) => string[] {
  return (id) => {
    if (!table) return []
    const names: string[] = []
    for (let record = 6; record < 6 + table.getUint16(2) * 12; record += 12) {
      if (table.getUint16(record + 6) !== id) continue
      const [platform, language] = [table.getUint16(record), table.getUint16(record + 4)]
      const singleBytes = platform === 1
      if (singleBytes && language !== 0) continue
      const start = table.getUint16(4) + table.getUint16(record + 10)
      const end = start + Math.min(table.getUint16(record + 8), 256)
      let name = ''
      for (let at = start; at < end; at += singleBytes ? 1 : 2) {
        name += String.fromCharCode(singleBytes ? table.getUint8(at) : table.getUint16(at))
      }
      if (language === WINDOWS_ENGLISH) names.unshift(name)
      else names.push(name)
    }
    return names.filter(Boolean)
  }
}

function readAxes(fvar: DataView | undefined): Map<string, readonly [number, number]> {
  const axes = new Map<string, readonly [number, number]>()
  for (let index = 0; fvar && index < fvar.getUint16(8); index++) {
    const at = fvar.getUint16(4) + index * fvar.getUint16(10)
    axes.set(tagAt(fvar, at), [fvar.getInt32(at + 4) / 0x10000, fvar.getInt32(at + 12) / 0x10000])
  }
  // Fonts from before OpenType had variations measure weight around 1, not around 400.
  if ((axes.get('wght')?.[1] ?? 0) < 10) axes.delete('wght')
  return axes
}
