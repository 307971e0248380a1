import { MarksetError } from '../diagnostics/markset-error.ts'
import type { Warn } from '../diagnostics/warning.ts'
import { countLineEnds } from './source.ts'

interface DecodeOptions {
  readonly encoding?: string
  readonly file?: string
  readonly warn: Warn
}

const SAMPLE_BYTES = 65_536
const REPLACEMENT = '\uFFFD'
const NAME_THE_ENCODING = 'if the text looks wrong, name its encoding with --encoding, or save it as UTF-8'

/** UTF-32 comes first, because its little-endian mark opens with that of UTF-16. */
const BYTE_ORDER_MARKS = [
  ['utf-32le', '\xFF\xFE\0\0'],
  ['utf-32be', '\0\0\xFE\xFF'],
  ['utf-8', '\xEF\xBB\xBF'],
  ['utf-16le', '\xFF\xFE'],
  ['utf-16be', '\xFE\xFF'],
] as const

const BINARY_SIGNATURES = [
  ['a PDF', '%PDF-'],
  ['a PNG image', '\x89PNG'],
  ['a JPEG image', '\xFF\xD8\xFF'],
  ['a ZIP archive or an office document', 'PK\x03\x04'],
  ['a gzip archive', '\x1F\x8B'],
] as const

/** Names that people use and that the Encoding Standard does not list. */
const ALIASES: ReadonlyMap<string, string> = new Map([
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['latin-1', 'windows-1252'],
  ['utf16', 'utf-16le'],
  ['utf16le', 'utf-16le'],
  ['utf16be', 'utf-16be'],
  ['utf-8-sig', 'utf-8'],
])

/** Turns a file's bytes into text. A byte-order mark outweighs `encoding`, and a guess comes with a warning. */
export async function decodeText(bytes: Uint8Array, options: DecodeOptions): Promise<string> {
  const { encoding, file, warn } = options
  const named = encoding === undefined ? undefined : checkedEncoding(encoding)
  const format = BINARY_SIGNATURES.find(([, signature]) => startsWith(bytes, signature))?.[0]
  if (format) throw binaryError(format, file)

  const known = BYTE_ORDER_MARKS.find(([, mark]) => startsWith(bytes, mark))?.[0] ?? named
  const chosen = known ?? unmarkedUtf16(bytes) ?? (await byteEncoding(bytes))
  const text = decodeAs(chosen, bytes)
  if (looksBinary(text)) throw binaryError('a binary file', file)

  if (!known && chosen !== 'utf-8') {
    const message = `the text is not UTF-8, and was read as ${chosen}, which is a guess`
    warn({ code: 'guessed-encoding', message, hint: NAME_THE_ENCODING, file })
  } else if (text.includes(REPLACEMENT) && !isValid(chosen, bytes)) {
    const line = 1 + countLineEnds(text, 0, text.indexOf(REPLACEMENT))
    const message = `some bytes are not valid ${chosen}, and show as ${REPLACEMENT}`
    warn({ code: 'invalid-bytes', message, hint: NAME_THE_ENCODING, file, line })
  }
  // DOS editors end a file with Ctrl-Z.
  return text.endsWith('\x1A') ? text.slice(0, -1) : text
}

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, index) => bytes[index] === character.charCodeAt(0))
}

function checkedEncoding(name: string): string {
  const label = name.trim().toLowerCase()
  if (label === 'utf-32le' || label === 'utf-32be') return label
  try {
    return new TextDecoder(ALIASES.get(label) ?? label).encoding
  } catch (cause) {
    const hint = 'use a name such as utf-8, utf-16le, windows-1252, shift_jis or gbk'
    throw new MarksetError('invalid-option', `unknown encoding "${name}"`, { hint, cause })
  }
}

function binaryError(format: string, file: string | undefined): MarksetError {
  const hint = 'give a Markdown text file; if this is one, name its encoding with --encoding'
  return new MarksetError('invalid-input', `this is ${format}, not Markdown`, { hint, place: { file } })
}

/** Text has few control characters beside white space and the escapes of a pasted terminal log. */
function looksBinary(text: string): boolean {
  const length = Math.min(text.length, SAMPLE_BYTES)
  let controls = 0
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index)
    if (code < 8 || (code > 13 && code < 32 && code !== 26 && code !== 27)) controls++
  }
  return controls > 2 && controls > length / 50
}

/** In any script, Markdown's spaces and line ends give UTF-16 zero bytes, nearly all on one side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  if (bytes.length % 2 === 1 || !sample.includes(0)) return undefined
  let [even, odd] = [0, 0]
  sample.forEach((byte, index) => {
    if (byte === 0 && index % 2 === 0) even++
    else if (byte === 0) odd++
  })
  const most = Math.max(even, odd)
  if (most < 2 || most < sample.length / 100 || most < 3 * Math.min(even, odd)) return undefined
  const encoding = odd > even ? 'utf-16le' : 'utf-16be'
  return isValid(encoding, bytes) ? encoding : undefined
}

async function byteEncoding(bytes: Uint8Array): Promise<string> {
  if (isValid('utf-8', bytes)) return 'utf-8'
  // A few damaged bytes among many good sequences are still UTF-8.
  const beyondAscii = decodeAs('utf-8', bytes.subarray(0, 16 * SAMPLE_BYTES)).replace(/[\0-\x7F]+/g, '')
  const sound = beyondAscii.replaceAll(REPLACEMENT, '').length
  if (sound > 0.75 * beyondAscii.length) return 'utf-8'

  const { guessEncodings } = await import('./guess-encoding.ts')
  return guessEncodings(bytes).find((encoding) => isValid(encoding, bytes)) ?? 'windows-1252'
}

function isValid(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return true
  } catch {
    return false
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding.endsWith('le'))
  const decoder = new TextDecoder(encoding)
  if (encoding === 'utf-8') return decoder.decode(bytes)
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no curly quotes or euro sign.
  return decoder.decode(bytes, { stream: true }) + decoder.decode()
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  let text = ''
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const code = view.getUint32(offset, littleEndian)
    if (offset > 0 || code !== 0xfeff) text += code > 0x10ffff ? REPLACEMENT : String.fromCodePoint(code)
  }
  return text
}
