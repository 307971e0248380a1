import { Blob, Face as HarfBuzzFace } from 'harfbuzzjs'
import { MarksetError } from '../../diagnostics/markset-error.ts'
import { Face } from './face.ts'
import { nearestWeight, type FaceStyle, type FontEntry, type FontFile } from './font-library.ts'
import { rangesOf, readDirectories, type TableDirectory } from './sfnt.ts'

interface OpenFile {
  readonly blob: Blob
  readonly size: number
  readonly directories: readonly TableDirectory[]
  readonly faces: Map<string, Face>
}

const MOST_OPEN_BYTES = 128 * 2 ** 20
const MOST_OPEN_FILES = 96
const MOST_FACES_OF_A_FILE = 32
const OBLIQUE_DEGREES = -12

/** Shared by all renders, the least recently used first. A file dropped here lives on in renders that hold it. */
const openFiles = new Map<string, OpenFile>()

function openFile(file: FontFile): OpenFile {
  let open = openFiles.get(file.key)
  openFiles.delete(file.key)
  if (!open) {
    const bytes = file.read()
    const directories = readDirectories(rangesOf(bytes), bytes.length)
    open = { blob: new Blob(bytes), directories, size: bytes.length, faces: new Map() }
    let total = [...openFiles.values()].reduce((sum, { size }) => sum + size, open.size)
    for (const [key, { size }] of openFiles) {
      if (total <= MOST_OPEN_BYTES && openFiles.size < MOST_OPEN_FILES) break
      openFiles.delete(key)
      total -= size
    }
  }
  openFiles.set(file.key, open)
  return open
}

/** Names the instance of a face that draws a style: styles that a font does not tell apart share a name. */
export function faceKey(entry: FontEntry, { weight, italic }: FaceStyle): string {
  const slanted = italic && entry.slant === 'either'
  return `${entry.file.key}#${entry.index}@${nearestWeight(entry, weight)}${slanted ? 'i' : ''}`
}

export function openFace(entry: FontEntry, style: FaceStyle): Face {
  const { blob, directories, faces } = openFile(entry.file)
  const key = faceKey(entry, style)
  let face = faces.get(key)
  if (!face) {
    const tables = directories[entry.index]
    if (!tables)
      throw new MarksetError('invalid-font', `the font ${entry.families.join(', ')} changed while in use`)
    const source = new HarfBuzzFace(blob, entry.index)
    face = new Face(key, source, tables, axisSettings(source, entry, style))
    if (faces.size >= MOST_FACES_OF_A_FILE) faces.clear()
    faces.set(key, face)
  }
  return face
}

function axisSettings(source: HarfBuzzFace, entry: FontEntry, style: FaceStyle): Record<string, number> {
  const { wght, wdth, ital, slnt } = source.getAxisInfos()
  const settings: Record<string, number> = {}
  if (wght && wght.max >= 10) settings.wght = nearestWeight(entry, style.weight)
  if (wdth && wdth.default !== 100 && wdth.max >= 100) settings.wdth = 100
  if (style.italic && entry.slant === 'either') {
    if (ital) settings.ital = 1
    else if (slnt) settings.slnt = Math.max(slnt.min, OBLIQUE_DEGREES)
  }
  return settings
}
