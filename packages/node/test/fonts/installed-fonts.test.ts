import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { covers } from '@markset/core/text/fonts/coverage'
import * as mupdf from 'mupdf'
import { describe, expect, it, vi } from 'vitest'
import { describeFile } from '../../src/fonts/font-file.ts'
import { findFontFiles, systemFontFolders } from '../../src/fonts/font-folders.ts'
import {
  bundledFile,
  NODE_PACKAGE,
  openKit,
  scratchCache,
  scratchFolder,
  sourceCodePro,
} from './shaping-kit.ts'

const REGULAR = sourceCodePro('OTF/SourceCodePro-Regular.otf')
const BOLD = sourceCodePro('TTF/SourceCodePro-Bold.ttf')

/** Indexes a folder as a new process would, with nothing in memory. */
async function weightsIn(folder: string, indexPath: string): Promise<number[]> {
  vi.resetModules()
  const { indexFonts } = await import('../../src/fonts/font-index.ts')
  return indexFonts(findFontFiles([folder]), indexPath).map(({ weights }) => weights[0])
}

function folderWithFont(): { folder: string; index: string } {
  const folder = scratchFolder()
  copyFileSync(REGULAR, join(folder, 'a.otf'))
  return { folder, index: join(scratchFolder(), 'new', 'index') }
}

describe('the index of fonts', () => {
  it('is never built for text that the bundled fonts cover', async () => {
    const cache = scratchCache()
    const { shape } = await openKit({ systemFonts: true, packageDirs: [NODE_PACKAGE] })
    shape('Latin ɐ Ω я ب א क ก → ∀ ✓ ─ 😀 \u200b\u3000\t')
    shape('Latin', { families: ['Inter', 'Helvetica'] })
    expect(readdirSync(cache)).toEqual([])
    shape('語')
    expect(readdirSync(cache)).toContain('packaged-fonts')
  })

  it('is left alone while the fonts are the same', async () => {
    const { folder, index } = folderWithFont()
    await weightsIn(folder, index)
    const { ino, mtimeMs } = statSync(index)
    expect(await weightsIn(folder, index)).toEqual([400])
    expect(statSync(index)).toMatchObject({ ino, mtimeMs })
  })

  it('notices a font that is added or replaced', async () => {
    const { folder, index } = folderWithFont()
    await weightsIn(folder, index)
    copyFileSync(BOLD, join(folder, 'b.TTF'))
    expect(await weightsIn(folder, index)).toEqual([400, 700])
    copyFileSync(BOLD, join(folder, 'a.otf'))
    expect(await weightsIn(folder, index)).toEqual([700, 700])
  })

  it.each([(text: string) => text.slice(0, 200), (text: string) => text.replace('400', '900'), () => ''])(
    'is rebuilt when damaged (%#)',
    async (damage) => {
      const { folder, index } = folderWithFont()
      await weightsIn(folder, index)
      const sound = readFileSync(index, 'utf8')
      writeFileSync(index, damage(sound))
      expect(await weightsIn(folder, index)).toEqual([400])
      expect(readFileSync(index, 'utf8')).toBe(sound)
    },
  )

  it('passes over broken fonts and looping links, and needs no place to be saved', async () => {
    const { folder } = folderWithFont()
    writeFileSync(join(folder, 'broken.ttf'), 'no font')
    symlinkSync(folder, join(folder, 'loop'), 'junction')
    expect(await weightsIn(folder, join(folder, 'broken.ttf', 'index'))).toEqual([400])
  })

  it.each([REGULAR, bundledFile('NotoSansMath_400Regular.ttf'), bundledFile('Vazirmatn_400Regular.ttf')])(
    'agrees with another reader on the characters of a font (%#)',
    (path) => {
      const coverage = describeFile(path)[0]?.coverage ?? []
      const font = new mupdf.Font('other', readFileSync(path))
      const points = Array.from({ length: 0x20000 }, (_, point) => point)
      expect(points.filter((point) => covers(coverage, point) !== font.encodeCharacter(point) > 0)).toEqual(
        [],
      )
    },
  )
})

describe('installed fonts', () => {
  it.runIf(process.platform === 'linux')('are found by name, unless system fonts are off', async () => {
    scratchCache()
    const data = scratchFolder()
    mkdirSync(join(data, 'fonts', 'deeper'), { recursive: true })
    copyFileSync(sourceCodePro('VF/SourceCodeVF-Upright.otf'), join(data, 'fonts', 'deeper', 'a.otf'))
    vi.stubEnv('XDG_DATA_HOME', data)
    const style = { families: ['SourceCodeVF', 'serif'], weight: 700 }
    expect((await openKit({ systemFonts: true })).faces('a', style)[0]).toBe('SourceCodeVF_700wght')
    expect((await openKit({ systemFonts: false })).faces('a', style)).toEqual(['SourceSerif4-Bold'])
  })

  it("are looked for in each system's folders", () => {
    expect(systemFontFolders('darwin', {})).toContain('/System/Library/Fonts')
    expect(systemFontFolders('win32', { WINDIR: 'W' })).toContain(join('W', 'Fonts'))
    expect(systemFontFolders('linux', { XDG_DATA_DIRS: 'a:b' })).toContain(join('b', 'fonts'))
  })
})
