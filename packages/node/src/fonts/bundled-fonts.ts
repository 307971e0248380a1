import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MarksetError } from '@markset/core/diagnostics/markset-error'
import type { Coverage } from '@markset/core/text/fonts/coverage'
import { NORMAL_WIDTH_CLASS } from '@markset/core/text/fonts/describe-font'
import type { FontEntry } from '@markset/core/text/fonts/font-library'
import { packageRoot } from '../package-root.ts'
import { describeFile, fontFile } from './font-file.ts'

/** As scripts/copy-fonts.mjs writes it. */
interface IndexedFace {
  readonly family: string
  readonly file: string
  readonly weight: number
  readonly italic: boolean
}

let entries: readonly FontEntry[] | undefined

function readIndex(folder: string): IndexedFace[] {
  try {
    return JSON.parse(readFileSync(join(folder, 'index.json'), 'utf8')) as IndexedFace[]
  } catch (cause) {
    throw new MarksetError('file-not-found', `the bundled fonts are missing from ${folder}`, {
      hint: 'install markset again, or in a checkout run "node scripts/copy-fonts.mjs"',
      cause,
    })
  }
}

function toEntry(folder: string, { family, file, weight, italic }: IndexedFace): FontEntry {
  const path = join(folder, file)
  let coverage: Coverage | undefined
  return {
    file: fontFile(path, file),
    index: 0,
    families: [family],
    faceNames: [],
    weights: [weight, weight],
    slant: italic ? 'italic' : 'upright',
    widthClass: NORMAL_WIDTH_CLASS,
    get coverage() {
      return (coverage ??= describeFile(path)[0]?.coverage ?? [])
    },
  }
}

/** No font file is opened until its face is considered for some character. */
export function bundledFonts(): readonly FontEntry[] {
  const folder = join(packageRoot(), 'fonts')
  return (entries ??= readIndex(folder).map((face) => toEntry(folder, face)))
}
