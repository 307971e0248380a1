import { readFile } from 'node:fs/promises'
import createDecoder from '@jsquash/avif/codec/dec/avif_dec.js'
import { readAvifHeader } from '@markset/core/assets/images/avif'
import type { Pixels } from '@markset/skia/transcode'

interface Memory {
  readonly buffer: ArrayBuffer
  grow(pages: number): number
}

interface Instance {
  readonly exports: Record<string, unknown>
}

/** Its types come only with those of the DOM. */
declare const WebAssembly: {
  compile(code: Uint8Array): Promise<object>
  Instance: new (module: object, imports: object) => Instance
  Memory: new () => Memory
}

// The compressed frame may claim more pixels than the header that was checked, so memory is bounded by the header.
const BASE_BYTES = 64 * 2 ** 20
const BYTES_PER_PIXEL = 64
const MEMORY_PAGE = 2 ** 16

let compiled: Promise<object> | undefined

class Decoded {
  readonly data: Uint8ClampedArray
  readonly width: number
  readonly height: number

  constructor(data: Uint8ClampedArray, width: number, height: number) {
    this.data = data
    this.width = width
    this.height = height
  }
}

/** The decoder wants a global `ImageData`, and would leave one behind. */
function withImageData<Result>(work: () => Result): Result {
  if ('ImageData' in globalThis) return work()
  Object.assign(globalThis, { ImageData: Decoded })
  try {
    return work()
  } finally {
    Reflect.deleteProperty(globalThis, 'ImageData')
  }
}

function boundMemory({ exports }: Instance, mostBytes: number): void {
  const memory = Object.values(exports).find((one) => one instanceof WebAssembly.Memory)!
  const grow = memory.grow.bind(memory)
  memory.grow = (pages: number) => {
    if (memory.buffer.byteLength + pages * MEMORY_PAGE > mostBytes) throw new RangeError('too much memory')
    return grow(pages)
  }
}

/** The primary image, as it is stored. Each has an instance of its own, whose memory goes with it. */
export async function decodeAvif(bytes: Uint8Array): Promise<Pixels> {
  const { pixelWidth, pixelHeight } = readAvifHeader(bytes)
  compiled ??= readFile(new URL(import.meta.resolve('@jsquash/avif/codec/dec/avif_dec.wasm'))).then((code) =>
    WebAssembly.compile(code),
  )
  const module = await compiled
  const instantiateWasm = (imports: object, ready: (instance: Instance) => void): object => {
    const instance = new WebAssembly.Instance(module, imports)
    boundMemory(instance, BASE_BYTES + 2 * bytes.length + BYTES_PER_PIXEL * pixelWidth * pixelHeight)
    ready(instance)
    return instance.exports
  }
  const quiet = (): void => {}
  const options = { instantiateWasm, print: quiet, printErr: quiet }
  const decoder = (await withImageData(() => createDecoder(options))) as {
    decode(bytes: Uint8Array, bits: 8): Pixels | null
  }
  const pixels = withImageData(() => decoder.decode(bytes, 8))
  if (!pixels || pixels.width * pixels.height > pixelWidth * pixelHeight)
    throw new Error('the AVIF is damaged')
  return pixels
}
