import { unescape } from 'node:querystring'
import { fileURLToPath } from 'node:url'
import { MarksetError } from '@markset/core/diagnostics/markset-error'

export interface FileAddress {
  readonly kind: 'file'
  /** The paths that the author may have meant, likeliest first. */
  readonly spellings: readonly [string, ...string[]]
  /** It starts with a slash that need not mean the root of the disk. */
  readonly rooted: boolean
}

export type Address =
  | { readonly kind: 'data'; readonly url: string }
  | { readonly kind: 'web'; readonly url: URL }
  | FileAddress
  | { readonly kind: 'refused'; readonly error: MarksetError }

// One letter is a Windows drive.
const SCHEME = /^([a-z][a-z\d+.-]+):/i

export function isWebAddress(text: string | undefined): text is string {
  return text !== undefined && /^https?:\/\//i.test(text)
}

/** Sorts an address written in the document `file`. A document from the web never names a local file. */
export function readAddress(written: string, file: string | undefined): Address {
  const text = written.trim()
  const scheme = SCHEME.exec(text)?.[1]?.toLowerCase()
  if (scheme === 'data') return { kind: 'data', url: text }
  if (isWebAddress(file)) return webAddress(text, file)
  if (scheme === 'file') return fileUrl(text)
  if (scheme !== undefined) return webAddress(text)
  if (text.startsWith('//')) return webAddress(`https:${text}`)

  const whole = text.replaceAll('\\', '/')
  const bare = whole.replace(/[?#].*/s, '')
  const decoded = unescape(bare).replaceAll('\\', '/')
  return localPaths([decoded, bare, unescape(whole), whole], decoded.startsWith('/'))
}

function webAddress(text: string, base?: string): Address {
  if (!URL.canParse(text, base))
    return refused('invalid-input', 'its address is not valid', 'check the address')
  const url = new URL(text, base)
  if (!isWebAddress(url.href)) {
    return refused('access-denied', `${url.protocol} addresses are not read here`, 'use an http(s) address')
  }
  url.hash = ''
  return { kind: 'web', url: rawGitHubFile(url) }
}

/** A `blob` address is a web page about the file. */
function rawGitHubFile(url: URL): URL {
  const blob = /^(?:www\.)?github\.com$/.test(url.host) && /^(\/[^/]+\/[^/]+)\/blob(\/.+)$/.exec(url.pathname)
  // Unlike raw.githubusercontent.com, this route also follows Git LFS pointers.
  return blob ? new URL(`https://github.com${blob[1]}/raw${blob[2]}`) : url
}

function fileUrl(text: string): Address {
  try {
    return localPaths([fileURLToPath(text)], false)
  } catch {
    return refused('invalid-input', 'its address names no file on this computer', 'use a relative path')
  }
}

function localPaths([likeliest, ...others]: FileAddress['spellings'], rooted: boolean): Address {
  if (likeliest === '') return refused('invalid-input', 'it has no address', 'give the path of an image')
  // On Windows, merely looking at such a path connects to the computer that it names.
  if (/^[/\\]{2}/.test(likeliest)) {
    return refused('access-denied', 'it is on a network share', 'use a relative path')
  }
  // macOS and editors disagree about whether accents are composed.
  const forms = [likeliest, ...others].flatMap((path) => [path, path.normalize('NFC'), path.normalize('NFD')])
  return {
    kind: 'file',
    rooted,
    spellings: [likeliest, ...new Set(forms.filter((path) => path !== likeliest))],
  }
}

function refused(code: MarksetError['code'], reason: string, hint: string): Address {
  return { kind: 'refused', error: new MarksetError(code, reason, { hint }) }
}

export function decodeDataUrl(url: string): Uint8Array {
  const comma = url.indexOf(',')
  if (comma < 0) {
    throw new MarksetError('invalid-input', 'its address has no comma before the data', {
      hint: 'write data:image/png;base64,…',
    })
  }
  const escaped = Buffer.from(url.slice(comma + 1)).toString('latin1')
  const data = escaped.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
  return Buffer.from(data, /;\s*base64\s*$/i.test(url.slice(0, comma)) ? 'base64' : 'latin1')
}
