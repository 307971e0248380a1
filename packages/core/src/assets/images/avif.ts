import { corruptImage, readHeader, tagAt, type ImageHeader } from './image-header.ts'

interface Box {
  readonly type: string
  /** Of its content. */
  readonly start: number
  readonly end: number
}

/** EXIF's orientation, by quarter turns anticlockwise: alone, then flipped top to bottom, then left to right. */
const ORIENTATIONS = [
  [1, 4, 2],
  [8, 5, 7],
  [3, 2, 4],
  [6, 7, 5],
]
/** Version and flags, with which some boxes start. */
const FULL_BOX = 4
const MOST_BOXES = 4096

/** Of the primary image. */
export function readAvifHeader(bytes: Uint8Array): ImageHeader {
  return readHeader('AVIF', bytes, (view) => {
    const boxesIn = ({ start, end }: Omit<Box, 'type'>, skip = 0): Box[] => {
      const boxes: Box[] = []
      for (let at = start + skip; at + 8 <= end && boxes.length < MOST_BOXES;) {
        const stated = view.getUint32(at)
        const size = stated === 1 ? Number(view.getBigUint64(at + 8)) : stated || end - at
        if (size < 8 || at + size > end) break
        boxes.push({ type: tagAt(bytes, at + 4, 4), start: at + (stated === 1 ? 16 : 8), end: at + size })
        at += size
      }
      return boxes
    }
    const need = (boxes: readonly Box[], name: string): Box => {
      const box = boxes.find(({ type }) => type === name)
      if (!box) throw corruptImage('AVIF', 'it holds no picture')
      return box
    }
    const meta = boxesIn(need(boxesIn({ start: 0, end: bytes.length }), 'meta'), FULL_BOX)
    const { start } = need(meta, 'pitm')
    const primary = bytes[start] === 0 ? view.getUint16(start + FULL_BOX) : view.getUint32(start + FULL_BOX)
    const properties = boxesIn(need(meta, 'iprp'))
    const all = boxesIn(need(properties, 'ipco'))
    const own = propertiesOf(primary, need(properties, 'ipma'), view).flatMap(
      (number) => all[number - 1] ?? [],
    )
    const size = need(own, 'ispe').start + FULL_BOX
    const [turn, mirror] = ['irot', 'imir'].map((name) => own.find(({ type }) => type === name))
    const turned = ORIENTATIONS[turn ? view.getUint8(turn.start) & 3 : 0]!
    return {
      pixelWidth: view.getUint32(size),
      pixelHeight: view.getUint32(size + 4),
      orientation: turned[mirror ? 1 + (view.getUint8(mirror.start) & 1) : 0]!,
    }
  })
}

/** The numbers of an item's properties, from 1. The top bit of each only says that it is essential. */
function propertiesOf(item: number, { start, end }: Box, view: DataView): number[] {
  const idSize = view.getUint8(start) === 0 ? 2 : 4
  const numberSize = view.getUint8(start + 3) & 1 ? 2 : 1
  for (let at = start + FULL_BOX + 4; at < end;) {
    const id = idSize === 2 ? view.getUint16(at) : view.getUint32(at)
    const [length, first] = [view.getUint8(at + idSize), at + idSize + 1]
    if (id === item) {
      return Array.from({ length }, (_, index) =>
        numberSize === 2 ? view.getUint16(first + 2 * index) & 0x7fff : view.getUint8(first + index) & 0x7f,
      )
    }
    at = first + length * numberSize
  }
  return []
}
