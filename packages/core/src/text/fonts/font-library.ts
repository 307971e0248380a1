import { NORMAL_WIDTH_CLASS, type FontDescription } from './describe-font.ts'

export interface FontFile {
  /** Changes when the content does. */
  readonly key: string
  /** A TTF, OTF or collection. */
  read(): Uint8Array
}

/** A face that can be chosen. Its file is read only if it is. */
export interface FontEntry extends FontDescription {
  readonly file: FontFile
}

/** Where fonts come from. The two functions are slow, and are called only when nothing before them serves. */
export interface FontLibrary {
  /** Given by the caller. */
  readonly supplied: readonly FontEntry[]
  readonly bundled: readonly FontEntry[]
  /** From font packages that the user has added. */
  packaged(): readonly FontEntry[]
  installed(): readonly FontEntry[]
  /** Reads a font in any format. Nothing if it unpacks to more than `maxBytes`; rejects if it is no usable font. */
  load(bytes: Uint8Array, maxBytes: number): Promise<LoadedFont | undefined>
}

export interface LoadedFont {
  readonly entries: readonly FontEntry[]
  /** In bytes, unpacked. */
  readonly size: number
}

/** What a document's `@font-face` rules add, for its own render alone. */
export interface DeclaredFonts {
  readonly entries: readonly FontEntry[]
  /** With those that could not be loaded, which have had their warning. */
  readonly families: readonly string[]
}

export interface FaceStyle {
  readonly weight: number
  readonly italic: boolean
}

/** `Noto Sans JP`, `noto-sans-jp` and `NotoSansJP` are one name. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '')
}

const namesByList = new WeakMap<readonly FontEntry[], Map<string, FontEntry[]>>()

function groupByName(
  entries: readonly FontEntry[],
  namesOf: (entry: FontEntry) => readonly string[],
): Map<string, FontEntry[]> {
  const groups = new Map<string, FontEntry[]>()
  for (const entry of entries) {
    for (const key of new Set(namesOf(entry).map(nameKey))) {
      const group = groups.get(key)
      if (group) group.push(entry)
      else groups.set(key, [entry])
    }
  }
  return groups
}

/** The faces of a family, or else the one face of that name. */
export function findFamily(entries: readonly FontEntry[], name: string): readonly FontEntry[] | undefined {
  let byName = namesByList.get(entries)
  if (!byName) {
    byName = new Map([
      ...groupByName(entries, (entry) => entry.faceNames),
      ...groupByName(entries, (entry) => entry.families),
    ])
    namesByList.set(entries, byName)
  }
  return byName.get(nameKey(name))
}

const FACE_NAME = /^(.+?)(?:ps)?(regular|bold|semibold)?(italic)?(?:mt)?$/
const NAMED_WEIGHTS: Readonly<Record<string, number>> = { semibold: 600, bold: 700 }

/** The one face that CSS's `local()` means, as in `Arial`, `Arial Bold` and `Arial-BoldMT`. */
export function findFace(library: FontLibrary, name: string): FontEntry | undefined {
  const [, family = '', weightName = '', italic] = FACE_NAME.exec(nameKey(name)) ?? []
  const style = { weight: NAMED_WEIGHTS[weightName] ?? 400, italic: italic !== undefined }
  for (const source of [
    () => library.supplied,
    () => library.bundled,
    () => library.packaged(),
    () => library.installed(),
  ]) {
    const [face] = matchStyle(findFamily(source(), name) ?? findFamily(source(), family) ?? [], style)
    if (face) return face
  }
  return undefined
}

/** In the order of their first faces. */
export function familiesOf(entries: readonly FontEntry[]): (readonly FontEntry[])[] {
  return [...groupByName(entries, (entry) => [entry.families[0] ?? entry.file.key]).values()]
}

export function nearestWeight({ weights: [lightest, boldest] }: FontEntry, weight: number): number {
  return Math.min(boldest, Math.max(lightest, weight))
}

/** CSS's order: width, then slant, then weight, looking first the way that the weight asked for leans. */
function distance(entry: FontEntry, { weight, italic }: FaceStyle): number {
  const found = nearestWeight(entry, weight)
  const wrongSlant = entry.slant === (italic ? 'upright' : 'italic')
  const wrongWay = weight > 500 ? found < weight : found > 500 || (weight < 400 && found > weight)
  const width = Math.abs(entry.widthClass - NORMAL_WIDTH_CLASS)
  return width * 1e5 + Number(wrongSlant) * 1e4 + Number(wrongWay) * 1e3 + Math.abs(found - weight)
}

/**
 * The faces that suit a style best. There are several when a family is cut into files by script, as web fonts
 * are.
 */
export function matchStyle(family: readonly FontEntry[], style: FaceStyle): FontEntry[] {
  const least = family.reduce((best, entry) => Math.min(best, distance(entry, style)), Infinity)
  return family.filter((entry) => distance(entry, style) === least)
}
