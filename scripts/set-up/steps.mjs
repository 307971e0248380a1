// The build tools are imported late: on a fresh clone they are not installed when this file loads.
import { readdirSync } from 'node:fs'
import { whenChanged } from './fingerprint.mjs'
import { fromRoot, say } from './run.mjs'

export function sourceFolders() {
  return readdirSync(fromRoot('packages')).map((name) => `packages/${name}/src`)
}

const buildInputs = () => [
  ...sourceFolders(),
  'themes',
  'scripts/build',
  'scripts/copy-fonts.mjs',
  'package.json',
  'pnpm-lock.yaml',
  'tsconfig.base.json',
]

export async function setUpFonts() {
  await whenChanged(
    'fonts',
    { inputs: ['scripts/copy-fonts.mjs', 'pnpm-lock.yaml'], output: 'fonts' },
    async () => {
      const { copyFonts } = await import('../copy-fonts.mjs')
      await copyFonts()
    },
  )
}

export async function setUpBundle() {
  await setUpFonts()
  await whenChanged('bundle', { inputs: buildInputs(), output: 'dist/md2pdf.js' }, async (buildId) => {
    say('Building dist/')
    const { bundle } = await import('../build/bundle.mjs')
    await bundle(buildId)
  })
}

/** Comes after the bundle, which replaces all of dist/. */
export async function setUpTypes() {
  await whenChanged('types', { inputs: buildInputs(), output: 'dist/index.d.ts' }, async () => {
    say('Writing type declarations')
    const { bundleTypes } = await import('../build/bundle-types.mjs')
    await bundleTypes()
  })
}
