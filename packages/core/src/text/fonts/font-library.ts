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
