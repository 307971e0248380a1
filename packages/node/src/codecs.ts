import { createHash } from 'node:crypto'
import { promisify } from 'node:util'
import { deflate, inflate } from 'node:zlib'
import type { Codecs } from '@markset/core/pipeline/platform'

// Each chunk of output costs a round trip to a main thread that is busy with the next page.
const chunkSizeFor = (bytes: number): number => Math.min(Math.max(bytes, 1024), 4 * 2 ** 20)

export const codecs: Codecs = {
  deflate: (bytes) => promisify(deflate)(bytes, { chunkSize: chunkSizeFor(bytes.length >> 1) }),
  inflate: (bytes, maxBytes) =>
    promisify(inflate)(bytes, { chunkSize: chunkSizeFor(maxBytes + 1), maxOutputLength: maxBytes }),
  sha256: (pieces) => pieces.reduce((hash, piece) => hash.update(piece), createHash('sha256')).digest(),
}
