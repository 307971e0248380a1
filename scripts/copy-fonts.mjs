// Copies the faces that markset bundles, with their licences, from their packages into fonts/.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import process from 'node:process'
import { fileURLToPath, pathToFileURL, URL } from 'node:url'
import { TextEncoder } from 'node:util'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const OWNER = join(ROOT, 'packages', 'node')
const TARGET = join(ROOT, 'fonts')
const WEIGHT_NAMES = { 400: 'Regular', 600: 'SemiBold', 700: 'Bold' }

function googleFamily(family, weights, slants = [false]) {
  const faces = weights.flatMap((weight) =>
    slants.map((italic) => {
      const style = `${weight}${WEIGHT_NAMES[weight]}${italic ? '_Italic' : ''}`
      return { source: `${style}/${family.replaceAll(' ', '')}_${style}.ttf`, weight, italic }
    }),
  )
  const from = `@expo-google-fonts/${family.toLowerCase().replaceAll(' ', '-')}`
  return { family, from, licence: 'LICENSE_FONT', faces }
}

function singleFace(family, from, source) {
  return { family, from, licence: 'LICENSE', faces: [{ source, weight: 400, italic: false }] }
}

const FAMILIES = [
  googleFamily('Inter', [400, 600, 700], [false, true]),
  googleFamily('Source Serif 4', [400, 600, 700], [false, true]),
  googleFamily('JetBrains Mono', [400, 700], [false, true]),
  googleFamily('Tinos', [400, 700], [false, true]),
  googleFamily('Arimo', [400, 700], [false, true]),
  googleFamily('Vazirmatn', [400, 700]),
  googleFamily('Noto Naskh Arabic', [400, 700]),
  googleFamily('Noto Sans Hebrew', [400, 700]),
  googleFamily('Frank Ruhl Libre', [400, 700]),
  googleFamily('Noto Sans Devanagari', [400, 700]),
  googleFamily('Noto Serif Devanagari', [400, 700]),
  googleFamily('Noto Sans Thai Looped', [400, 700]),
  googleFamily('Noto Sans', [400]),
  googleFamily('Noto Serif', [400]),
  googleFamily('Noto Sans Math', [400]),
  googleFamily('Noto Sans Symbols', [400]),
  googleFamily('Noto Sans Symbols 2', [400]),
  singleFace('DejaVu Sans', 'dejavu-fonts-ttf', 'ttf/DejaVuSans.ttf'),
  singleFace('DejaVu Sans Mono', 'dejavu-fonts-ttf', 'ttf/DejaVuSansMono.ttf'),
  singleFace('Twemoji', 'twemoji-colr-font', 'twemoji.woff2'),
]

async function readFont(path) {
  const bytes = readFileSync(path)
  if (!path.endsWith('.woff2')) return bytes
  // HarfBuzz cannot read WOFF2, and unpacking it here spares every render the cost.
  const decoder = createRequire(join(OWNER, 'package.json')).resolve('woff2-encoder/decompress')
  const { default: decompress } = await import(pathToFileURL(decoder).href)
  return decompress(bytes)
}

/** By renaming, so that a render in another process never reads half a file. */
function write(name, bytes) {
  const path = join(TARGET, name)
  if (existsSync(path) && readFileSync(path).equals(bytes)) return
  const draft = `${path}.${process.pid}`
  writeFileSync(draft, bytes)
  renameSync(draft, path)
}

export async function copyFonts() {
  mkdirSync(join(TARGET, 'licences'), { recursive: true })
  const index = []
  for (const { family, from, licence, faces } of FAMILIES) {
    const folder = join(OWNER, 'node_modules', from)
    write(`licences/${family.replaceAll(' ', '')}.txt`, readFileSync(join(folder, licence)))
    for (const { source, weight, italic } of faces) {
      const file = basename(source).replace(/\.woff2$/, '.ttf')
      write(file, await readFont(join(folder, source)))
      index.push({ family, file, weight, italic })
    }
  }
  write('index.json', new TextEncoder().encode(JSON.stringify(index)))
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await copyFonts()
