import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import { describeFonts } from '@markset/core/text/fonts/describe-font'
import type { FontEntry, LoadedFont } from '@markset/core/text/fonts/font-library'
import { rangesOf } from '@markset/core/text/fonts/sfnt'
import type { FontInput, FontNaming } from './font-input.ts'
import { unpackedSize, unpackFont } from './unpack-font.ts'

const MOST_KEPT_BYTES = 64 * 2 ** 20

/** By content, so that a server which passes the same fonts to each render unpacks them once. */
const loaded = new Map<string, LoadedFont>()

export async function loadFont(bytes: Uint8Array, maxBytes: number): Promise<LoadedFont | undefined> {
  if (Math.max(bytes.length, unpackedSize(bytes)) > maxBytes) return undefined
  const font = await load(bytes)
  return font.size > maxBytes ? undefined : font
}

async function load(bytes: Uint8Array): Promise<LoadedFont> {
  const key = createHash('sha1').update(bytes).digest('hex')
  let font = loaded.get(key)
  if (!font) {
    // A copy, because the caller may reuse its buffer.
    const sfnt = await unpackFont(new Uint8Array(bytes))
    const file = { key, read: () => sfnt }
    const entries = describeFonts(rangesOf(sfnt), sfnt.length).map((face) => ({ ...face, file }))
    font = { entries, size: sfnt.length }
    if ([...loaded.values()].reduce((sum, { size }) => sum + size, font.size) > MOST_KEPT_BYTES)
      loaded.clear()
    loaded.set(key, font)
  }
  return font
}

async function readFontFile(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path)
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'ENOENT') {
      throw new MarksetError('read-failed', `cannot read the font ${path}: ${messageOf(cause)}`, { cause })
    }
    throw new MarksetError('file-not-found', `there is no font file ${path}`, {
      hint: 'give the path of a TTF, OTF, TTC, WOFF or WOFF2 file; an installed font is named in the theme',
      cause,
    })
  }
}

function rename(entry: FontEntry, { family, weight, style }: FontNaming): FontEntry {
  return {
    ...entry,
    families: family === undefined ? entry.families : [family, ...entry.families],
    weights: weight === undefined ? entry.weights : [weight, weight],
    slant: style === undefined ? entry.slant : style === 'italic' ? 'italic' : 'upright',
  }
}

async function loadInput(input: FontInput, position: number): Promise<FontEntry[]> {
  const font =
    typeof input === 'string' ? { path: input } : input instanceof Uint8Array ? { data: input } : input
  const bytes = 'data' in font ? font.data : await readFontFile(font.path)
  try {
    return (await load(bytes)).entries.map((entry) => rename(entry, font))
  } catch (cause) {
    const name = 'path' in font ? `the font ${font.path}` : `fonts[${position}]`
    throw new MarksetError('invalid-font', `cannot use ${name}: ${messageOf(cause)}`, {
      hint: 'give a TTF, OTF, TTC, WOFF or WOFF2 font with outlines or COLRv0 colour layers',
      cause,
    })
  }
}

export async function suppliedFonts(inputs: readonly FontInput[]): Promise<FontEntry[]> {
  const entries: FontEntry[][] = []
  for (const [position, input] of inputs.entries()) entries.push(await loadInput(input, position))
  return entries.flat()
}
