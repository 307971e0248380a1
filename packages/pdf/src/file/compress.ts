import { promisify } from 'node:util'
import { deflate, inflate } from 'node:zlib'

// Each chunk of output costs a round trip to a main thread that is busy with the next page.
const chunkSizeFor = (bytes: number): number => Math.min(Math.max(bytes, 1024), 4 * 2 ** 20)

export function compress(bytes: Uint8Array): Promise<Buffer> {
  return promisify(deflate)(bytes, { chunkSize: chunkSizeFor(bytes.length >> 1) })
}

/** Rejects if the data is damaged, or would grow past `limit` bytes. */
export function expand(bytes: Uint8Array, limit: number): Promise<Buffer> {
  return promisify(inflate)(bytes, { chunkSize: chunkSizeFor(limit + 1), maxOutputLength: limit })
}
