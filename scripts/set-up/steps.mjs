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

export const MERMAID_LIBRARY = 'packages/core/src/assets/diagrams/mermaid/library'
export const MERMAID_FOLDER = 'packages/core/generated'
/** Lists the files that were bundled there, for their licences. */
export const MERMAID_INPUTS = `${MERMAID_FOLDER}/inputs.json`

async function setUpMermaid() {
  const scripts = ['scripts/build/bundle-mermaid.mjs', 'scripts/build/module-factory.mjs']
  const inputs = [MERMAID_LIBRARY, ...scripts, 'pnpm-lock.yaml']
  await whenChanged('mermaid', { inputs, output: MERMAID_INPUTS }, async () => {
    const { bundleMermaid } = await import('../build/bundle-mermaid.mjs')
    await bundleMermaid()
  })
}

/** Makes what the source needs in order to run unbundled. */
export async function setUpSource() {
  await setUpFonts()
  await setUpMermaid()
}

export async function setUpBundle() {
  await setUpSource()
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
