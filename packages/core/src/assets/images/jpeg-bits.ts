export class Damage extends Error {}

export interface HuffmanTable {
  /** By the next bits: the length of a short code, and in the low byte its symbol. */
  readonly short: Uint16Array
  /** By length: the first code that is too high, and how far a code is from its symbol's index. */
  readonly limits: Int32Array
  readonly shifts: Int32Array
  readonly symbols: Uint8Array
}

const LONGEST = 16
const SHORT = 9
/** Some cameras leave a few bytes after a sound scan. */
const MOST_STRAY_BYTES = 8

export function huffmanTable(counts: Uint8Array, symbols: Uint8Array): HuffmanTable {
  const short = new Uint16Array(1 << SHORT)
  const [limits, shifts] = [new Int32Array(LONGEST + 1), new Int32Array(LONGEST + 1)]
  for (let length = 1, code = 0, index = 0; length <= LONGEST; length++, code *= 2) {
    shifts[length] = index - code
    for (const end = index + counts[length - 1]!; index < end; index++, code++) {
      if (index >= symbols.length || code >= 1 << length) throw new Damage()
      const spare = SHORT - length
      if (spare >= 0) short.fill((length << 8) | symbols[index]!, code << spare, (code + 1) << spare)
    }
    limits[length] = code
  }
  return { short, limits, shifts, symbols }
}

/** Reads a scan's bits, and throws `Damage` rather than read past the marker that ends them. */
export class BitReader {
  private readonly bytes: Uint8Array
  private at: number
  private held = 0
  private count = 0

  constructor(bytes: Uint8Array, start: number) {
    this.bytes = bytes
    this.at = start
  }

  take(bits: number): number {
    if (this.count < bits) this.fill()
    if (this.count < bits || bits > LONGEST) throw new Damage()
    this.count -= bits
    return (this.held >>> this.count) & ((1 << bits) - 1)
  }

  symbol(table: HuffmanTable | undefined): number {
    if (!table) throw new Damage()
    if (this.count < LONGEST) this.fill()
    const { held, count } = this
    const ahead = (count >= LONGEST ? held >>> (count - LONGEST) : held << (LONGEST - count)) & 0xffff
    const entry = table.short[ahead >>> (LONGEST - SHORT)]!
    if (entry > 0) {
      if ((this.count -= entry >> 8) < 0) throw new Damage()
      return entry & 255
    }
    for (let length = SHORT + 1; length <= LONGEST; length++) {
      if (ahead >>> (LONGEST - length) < table.limits[length]!)
        return table.symbols[this.take(length) + table.shifts[length]!]!
    }
    throw new Damage()
  }

  /** Leaves the data that has been read, and gives the place of the marker after it. */
  toMarker(): number {
    const { bytes } = this
    let stray = 0
    for (; bytes[this.at] !== 0xff || bytes[this.at + 1] === 0 || bytes[this.at + 1] === 0xff; this.at++) {
      if (this.at >= bytes.length) throw new Damage()
      if (bytes[this.at] !== 0 && bytes[this.at] !== 0xff) stray++
    }
    if (stray > MOST_STRAY_BYTES) throw new Damage()
    this.count = 0
    return this.at
  }

  restart(marker: number): void {
    if (this.bytes[this.toMarker() + 1] !== marker) throw new Damage()
    this.at += 2
  }

  private fill(): void {
    const { bytes } = this
    while (this.count <= 22 && this.at < bytes.length) {
      const byte = bytes[this.at]!
      // A byte of all ones is followed by a zero, unless it starts a marker.
      if (byte === 0xff && bytes[this.at + 1] !== 0) return
      this.at += byte === 0xff ? 2 : 1
      this.held = ((this.held & 0x3fffff) << 8) | byte
      this.count += 8
    }
  }
}
