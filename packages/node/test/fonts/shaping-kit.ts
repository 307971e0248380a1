import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Warning } from '@markset/core/diagnostics/warning'
import type { Glyph } from '@markset/core/graphics/glyph-run'
import type { ShapedRun, Shaper, ShapingOptions } from '@markset/core/text/shaper'
import type { FontSpec } from '@markset/core/theme/values/font-spec'
import { onTestFinished, vi } from 'vitest'
import { openFonts, type FontOptions } from '../../src/fonts/open-fonts.ts'

export type Style = Partial<FontSpec & Omit<ShapingOptions, 'font'>>

export interface Kit {
  readonly shaper: Shaper
  readonly warnings: Warning[]
  readonly shape: (text: string, style?: Style) => readonly ShapedRun[]
  /** The PostScript name of each run's face. */
  readonly faces: (text: string, style?: Style) => string[]
}

/** The folder whose node_modules holds the font packages that the tests use. */
export const NODE_PACKAGE = fileURLToPath(new URL('../..', import.meta.url))
export const CODE: Style = { families: ['monospace'], code: true }

export const sourceCodePro = (file: string): string =>
  join(NODE_PACKAGE, 'node_modules/source-code-pro', file)
export const bundledFile = (file: string): string => join(NODE_PACKAGE, '../../fonts', file)
export const glyphsOf = (runs: readonly ShapedRun[]): Glyph[] => runs.flatMap((run) => run.glyphs)
export const idsOf = (runs: readonly ShapedRun[]): number[] => glyphsOf(runs).map(({ id }) => id)
export const widthOf = (runs: readonly ShapedRun[]): number =>
  runs.reduce((sum, run) => sum + run.advance * run.scale, 0)

export function textOf(runs: readonly ShapedRun[], rtl = false): string {
  return runs.flatMap(({ glyphs }) => (rtl ? glyphs.toReversed() : glyphs).map(({ text }) => text)).join('')
}

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'markset-fonts-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Keeps a test's font index out of the user's cache. */
export function scratchCache(): string {
  const folder = scratchFolder()
  vi.stubEnv('MARKSET_CACHE_DIR', folder)
  onTestFinished(() => void vi.unstubAllEnvs())
  return folder
}

/** Only the bundled fonts, unless the options add more. */
export async function openKit(options: Partial<FontOptions> = {}): Promise<Kit> {
  const warnings: Warning[] = []
  const warn = (warning: Warning): void => void warnings.push(warning)
  const shaper = await openFonts({ systemFonts: false, packageDirs: [], sample: '', warn, ...options })
  const shape: Kit['shape'] = (text, { rtl = false, script = 'Latn', code = false, lang, ...style } = {}) => {
    const font = {
      families: ['sans-serif'],
      size: 16,
      weight: 400,
      italic: false,
      smallCaps: false,
      ...style,
    }
    return shaper.forOptions({ font, rtl, script, code, lang }).shape(text)
  }
  const faces: Kit['faces'] = (text, style) => shape(text, style).map(({ face }) => face.postscriptName)
  return { shaper, warnings, shape, faces }
}

/** Joins whole fonts into a TTC. */
export function collectionOf(fonts: readonly Buffer[]): Buffer {
  const header = Buffer.alloc(12 + fonts.length * 4)
  header.write('ttcf')
  header.writeUInt16BE(1, 4)
  header.writeUInt32BE(fonts.length, 8)
  let start = header.length
  const members = fonts.map((font, index) => {
    const member = Buffer.concat([font, Buffer.alloc(-font.length & 3)])
    header.writeUInt32BE(start, 12 + index * 4)
    for (let table = 0; table < font.readUInt16BE(4); table++) {
      const at = 12 + table * 16 + 8
      member.writeUInt32BE(member.readUInt32BE(at) + start, at)
    }
    start += member.length
    return member
  })
  return Buffer.concat([header, ...members])
}
