import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { RasterFormat } from './decode-raster.ts'
import { tagAt } from './image-header.ts'

export type ImageFormat = RasterFormat | 'svg' | 'svgz'

const SIGNATURES: readonly (readonly [ImageFormat, string])[] = [
  ['png', '\x89PNG\r\n\x1a\n'],
  ['jpeg', '\xff\xd8\xff'],
  ['gif', 'GIF87a'],
  ['gif', 'GIF89a'],
  ['tiff', 'II*\0'],
  ['tiff', 'MM\0*'],
  ['svgz', '\x1f\x8b'],
]

/** What people link to by mistake, or in hope. */
const OTHER_FILES: readonly (readonly [RegExp, string, string?])[] = [
  [/^$/, 'an empty file', 'save or download the image again'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'run git lfs pull'],
  [/<!doctype html|<html[\s>]/i, 'a web page', 'use the address of the image itself'],
  [/^%PDF/, 'a PDF file'],
  [/^.{4}ftyp(?:hei|mif)/s, 'a HEIC image'],
  [/^.{4}ftyp/s, 'a video'],
  [/^(?:II\+\0|MM\0\+)/, 'a BigTIFF image'],
]

const CONVERT_HINT = 'convert it to PNG, JPEG, WebP, GIF or SVG'

/** By content, because names and content types are so often wrong. */
export function recognizeImage(bytes: Uint8Array): ImageFormat {
  const start = tagAt(bytes, 0, 256)
  const format = SIGNATURES.find(([, signature]) => start.startsWith(signature))?.[0]
  if (format) return format
  if (/^RIFF.{4}WEBP/s.test(start)) return 'webp'
  if (/^.{4}ftyp(?:.{4}){0,8}avi[fs]/s.test(start)) return 'avif'
  if (/^BM.{13}\0{3}/s.test(start)) return 'bmp'
  if (start.startsWith('\0\0\x01\0') && tagAt(bytes, 4, 4) !== 'ftyp') return 'ico'
  const other = OTHER_FILES.find(([pattern]) => pattern.test(start))
  if (other) throw new MarksetError('invalid-input', `it is ${other[1]}`, { hint: other[2] ?? CONVERT_HINT })
  if (decodeXml(bytes.subarray(0, 1024)).trimStart().startsWith('<')) return 'svg'
  throw new MarksetError('invalid-input', 'it is not an image in any known format', { hint: CONVERT_HINT })
}

/** By the byte order mark, else the declaration, else as UTF-8. */
export function decodeXml(bytes: Uint8Array): string {
  const start = tagAt(bytes, 0, 200)
  if (start.startsWith('\xff\xfe')) return new TextDecoder('utf-16le').decode(bytes)
  if (start.startsWith('\xfe\xff')) return new TextDecoder('utf-16be').decode(bytes)
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  const declared = /^<\?xml[^>]*\sencoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1]
  try {
    return new TextDecoder(declared).decode(bytes)
  } catch {
    return new TextDecoder().decode(bytes)
  }
}
