// A JPEG has no checksum, and decoders draw whatever they are given. Damage shows in its Huffman codes: one that does
// not exist, a block that overflows, or a scan that ends too soon or too late. Walking them needs no pixels.
import { BitReader, Damage, huffmanTable, type HuffmanTable } from './jpeg-bits.ts'

interface Component {
  readonly id: number
  /** Its blocks in each unit of an interleaved scan. */
  readonly across: number
  readonly down: number
  /** Of a progressive file: one bit for each coefficient that is no longer zero. */
  known?: Uint8Array
}

interface Frame {
  readonly width: number
  readonly height: number
  readonly isProgressive: boolean
  readonly components: readonly Component[]
}

const MARKER = { progressive: 0xc2, huffman: 0xc4, restart: 0xd0, end: 0xd9, scan: 0xda, interval: 0xdd }
/** Encoders write about ten. Each costs a pass over all blocks, however few bytes it has. */
const MOST_SCANS = 64

/** Whether the compressed pixels hold together. The header must have been checked. */
export function hasSoundScans(bytes: Uint8Array): boolean {
  try {
    walkSegments(bytes)
    return true
  } catch (error) {
    if (error instanceof Damage) return false
    throw error
  }
}

function walkSegments(bytes: Uint8Array): void {
  const tables = new Map<number, HuffmanTable>()
  let frame: Frame | undefined
  let [interval, scans] = [0, 0]
  for (let at = 2; scans < MOST_SCANS;) {
    if (at + 1 >= bytes.length) throw new Damage()
    const marker = bytes[at + 1]!
    const isRestart = (marker & 0xf8) === MARKER.restart
    if (bytes[at] !== 0xff || marker === 0xff || marker < 0xc0 || isRestart) {
      at++
      continue
    }
    if (marker === MARKER.end) return
    const body = bytes.subarray(at + 4, at + 2 + wordAt(bytes, at + 2))
    at += 4 + body.length
    if (marker <= MARKER.progressive) frame ??= readFrame(body, marker === MARKER.progressive)
    else if (marker === MARKER.huffman) readTables(body, tables)
    else if (marker === MARKER.interval) interval = wordAt(body, 0)
    else if (marker === MARKER.scan) {
      // A frame of a video leaves its tables out, and decoders know them.
      if (tables.size === 0 || !frame) return
      const reader = new BitReader(bytes, at)
      new Scan(body, frame, tables, reader).walk(interval)
      at = reader.toMarker()
      scans++
    }
  }
}

const wordAt = (bytes: Uint8Array, at: number): number => (bytes[at]! << 8) | bytes[at + 1]!

function readFrame(body: Uint8Array, isProgressive: boolean): Frame {
  const components = Array.from({ length: body[5] ?? 0 }, (_, index) => {
    const [id = 0, sampling = 0] = body.subarray(6 + 3 * index)
    const [across, down] = [sampling >> 4, sampling & 15]
    if (across < 1 || across > 4 || down < 1 || down > 4) throw new Damage()
    return { id, across, down }
  })
  return { height: wordAt(body, 1), width: wordAt(body, 3), isProgressive, components }
}

function readTables(body: Uint8Array, tables: Map<number, HuffmanTable>): void {
  for (let at = 0; at + 17 <= body.length;) {
    const counts = body.subarray(at + 1, at + 17)
    const end = at + 17 + counts.reduce((sum, count) => sum + count)
    tables.set(body[at]!, huffmanTable(counts, body.subarray(at + 17, end)))
    at = end
  }
}

interface Part {
  readonly component: Component
  readonly dc: HuffmanTable | undefined
  readonly ac: HuffmanTable | undefined
}

class Scan {
  private readonly frame: Frame
  private readonly reader: BitReader
  private readonly parts: Part[] = []
  /** The coefficients that it holds. */
  private readonly first: number
  private readonly last: number
  private readonly refines: boolean
  /** Blocks still to come that have nothing new. */
  private emptyRun = 0

  constructor(
    header: Uint8Array,
    frame: Frame,
    tables: ReadonlyMap<number, HuffmanTable>,
    reader: BitReader,
  ) {
    this.frame = frame
    this.reader = reader
    const [count = 0] = header
    for (let index = 0; index < count; index++) {
      const [id, which = 0] = header.subarray(1 + 2 * index)
      const component = frame.components.find(
        (one) => one.id === id && this.parts.every((part) => part.component !== one),
      )
      if (!component) throw new Damage()
      this.parts.push({ component, dc: tables.get(which >> 4), ac: tables.get(16 | (which & 15)) })
    }
    const [first = 0, last = 0, precision = 0] = frame.isProgressive
      ? header.subarray(1 + 2 * count)
      : [0, 63]
    if (count === 0 || last > 63 || (first > 0 && count > 1)) throw new Damage()
    this.first = first
    this.last = last
    this.refines = precision > 15
  }

  walk(interval: number): void {
    const { width, height, components } = this.frame
    const only = this.parts.length === 1 ? this.parts[0]!.component : undefined
    const unitsOver = (pixels: number, side: 'across' | 'down'): number =>
      Math.ceil((pixels * (only?.[side] ?? 1)) / (8 * Math.max(...components.map((one) => one[side]))))
    const units = unitsOver(width, 'across') * unitsOver(height, 'down')
    const known = only && this.first > 0 ? (only.known ??= new Uint8Array(units * 8)) : undefined
    const blocks = only
      ? this.parts
      : this.parts.flatMap((part) => Array<Part>(part.component.across * part.component.down).fill(part))
    for (let unit = 0; unit < units; unit++) {
      if (interval > 0 && unit > 0 && unit % interval === 0) {
        this.reader.restart(MARKER.restart + ((unit / interval - 1) % 8))
        this.emptyRun = 0
      }
      if (!known) for (const part of blocks) this.wholeBlock(part)
      else if (this.refines) this.refineBand(blocks[0]!, known, unit * 8)
      else this.firstBand(blocks[0]!, known, unit * 8)
    }
  }

  /** In a progressive file, only its first coefficient. */
  private wholeBlock({ dc, ac }: Part): void {
    const { reader, last } = this
    reader.take(this.refines ? 1 : reader.symbol(dc))
    for (let index = 1; index <= last; index++) {
      const symbol = reader.symbol(ac)
      if ((symbol & 15) === 0 && symbol !== 0xf0) return
      index += symbol >> 4
      if (index > last) throw new Damage()
      reader.take(symbol & 15)
    }
  }

  private firstBand({ ac }: Part, known: Uint8Array, block: number): void {
    const { reader, last } = this
    for (let index = this.first; index <= last && this.emptyRun === 0; index++) {
      const symbol = reader.symbol(ac)
      const zeros = symbol >> 4
      const size = symbol & 15
      if (size === 0 && zeros < 15) this.emptyRun = (1 << zeros) + reader.take(zeros)
      else if ((index += zeros) > last) throw new Damage()
      if (size === 0) continue
      reader.take(size)
      known[block + (index >> 3)]! |= 1 << (index & 7)
    }
    if (this.emptyRun > 0) this.emptyRun--
  }

  /** Each coefficient that is known already gets one more bit, as the runs of zeros pass over it. */
  private refineBand({ ac }: Part, known: Uint8Array, block: number): void {
    const { reader, last } = this
    for (let index = this.first; index <= last; index++) {
      let zeros = 64
      let size = 0
      if (this.emptyRun === 0) {
        const symbol = reader.symbol(ac)
        size = symbol & 15
        if (size > 1) throw new Damage()
        if (size === 0 && symbol >> 4 < 15) this.emptyRun = (1 << (symbol >> 4)) + reader.take(symbol >> 4)
        else zeros = symbol >> 4
        reader.take(size)
      }
      for (; index <= last; index++) {
        if (known[block + (index >> 3)]! & (1 << (index & 7))) reader.take(1)
        else if (zeros-- === 0) break
      }
      if (size === 0) continue
      if (index > last) throw new Damage()
      known[block + (index >> 3)]! |= 1 << (index & 7)
    }
    if (this.emptyRun > 0) this.emptyRun--
  }
}
