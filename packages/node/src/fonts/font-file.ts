import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import { describeFonts, type FontDescription } from '@markset/core/text/fonts/describe-font'
import type { FontFile } from '@markset/core/text/fonts/font-library'

/** Reads only the tables that a description needs: a few hundred kilobytes of a 20 MB collection. */
export function describeFile(path: string): FontDescription[] {
  const descriptor = openSync(path, 'r')
  try {
    const read = (offset: number, length: number): Uint8Array => {
      const bytes = new Uint8Array(length)
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset))
    }
    return describeFonts(read, fstatSync(descriptor).size)
  } finally {
    closeSync(descriptor)
  }
}

export function fontFile(path: string, key: string): FontFile {
  return {
    key,
    read() {
      try {
        return readFileSync(path)
      } catch (cause) {
        throw new MarksetError('read-failed', `cannot read the font ${path}: ${messageOf(cause)}`, { cause })
      }
    },
  }
}
