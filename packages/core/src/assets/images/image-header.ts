import { MarksetError } from '../../diagnostics/markset-error.ts'

export interface ImageHeader {
  readonly pixelWidth: number
  readonly pixelHeight: number
  /** EXIF's, 1 to 8. */
  readonly orientation: number
}

export function corruptImage(format: string, fault: string): MarksetError {
  return new MarksetError('invalid-input', `the ${format} file is damaged: ${fault}`, {
    hint: 'save or download the image again',
  })
}

/** Runs a parser that reads through a DataView, for which a read past the end means a truncated file. */
export function readHeader<Header extends ImageHeader>(
  format: string,
  bytes: Uint8Array,
  parse: (view: DataView) => Header,
): Header {
  try {
    const header = parse(new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength))
    if (header.pixelWidth === 0 || header.pixelHeight === 0) throw corruptImage(format, 'it has no pixels')
    return header
  } catch (error) {
    throw error instanceof RangeError ? corruptImage(format, 'it ends too early') : error
  }
}

/** The bytes as Latin-1, for signatures and tags. */
export function tagAt(bytes: Uint8Array, start: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(start, start + length))
}
