const TABLE_SIZE = 4096
const LONGEST_CODE = 12

/**
 * Expands the LZW of a GIF or TIFF file, to at most `size` bytes. The result is shorter if the data ends early or
 * holds a code that cannot be. TIFF packs its codes from the high bit down, and widens them one code sooner.
 */
export function expandLzw(data: Uint8Array, size: number, kind: 'gif' | 'tiff', literalBits = 8): Uint8Array {
  const out = new Uint8Array(size)
  const [clear, isTiff] = [1 << literalBits, kind === 'tiff']
  // Each entry is a stretch of what has been written already.
  const [starts, lengths] = [new Uint32Array(TABLE_SIZE), new Uint32Array(TABLE_SIZE)]
  let [next, width, previous] = [clear + 2, literalBits + 1, 0]
  let [held, heldBits, read, written] = [0, 0, 0, 0]
  while (written < size) {
    for (; heldBits < width && read < data.length; heldBits += 8)
      held = isTiff ? (held << 8) | data[read++]! : held | (data[read++]! << heldBits)
    if (heldBits < width) break
    heldBits -= width
    const code = (isTiff ? held >>> heldBits : held) & ((1 << width) - 1)
    if (!isTiff) held >>>= width
    if (code === clear) {
      ;[next, width, previous] = [clear + 2, literalBits + 1, 0]
      continue
    }
    if (previous > 0 && next < TABLE_SIZE) {
      starts[next] = written - previous
      lengths[next++] = previous + 1
    }
    if (code === clear + 1 || code >= next) break
    previous = code < clear ? 1 : Math.min(lengths[code]!, size - written)
    if (code < clear) out[written++] = code
    else
      for (let from = starts[code]!, end = written + previous; written < end;) out[written++] = out[from++]!
    if (next + Number(isTiff) >= 1 << width && width < LONGEST_CODE) width++
  }
  return out.subarray(0, written)
}
