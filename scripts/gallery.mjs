// Renders the samples in fixtures/ with the built command, into gallery/, and draws the pictures that the docs show.
import { execFileSync } from 'node:child_process'
import { mkdir, readFile, rm } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { Canvas, loadImage } from 'skia-canvas'
import { fromRoot } from './set-up/run.mjs'

const OUTPUT = fromRoot('gallery')
const PICTURES = fromRoot('docs', 'images')

/** Pages are drawn at the size that the pictures show them, which keeps thin rules and small type crisp. */
const SAMPLES = [
  { name: 'report', input: 'report.md', pageSize: 'A4', scale: 0.75, across: 4 },
  { name: 'paper', input: 'paper.md', pageSize: 'A4', scale: 0.75, across: 2 },
  { name: 'book', input: 'book/SUMMARY.md', pageSize: 'A5', scale: 0.85, across: 4 },
  { name: 'resume', input: 'resume.md', pageSize: 'A4', scale: 0.6, across: 1 },
  { name: 'invoice', input: 'invoice.md', pageSize: 'A4', scale: 0.75, across: 1 },
  { name: 'letter', input: 'letter.md', pageSize: 'A4', scale: 0.55, across: 1 },
  { name: 'two-column-resume', input: 'two-column-resume.md', pageSize: 'A4', scale: 0.55, across: 1 },
  { name: 'slides', input: 'slides.md', pageSize: 'slide', scale: 0.35, across: 2 },
  { name: 'card', input: 'card.md', pageSize: 'card', scale: 0.468, across: 1 },
]

/** Returns the paths written. A warning fails the run. */
function md2pdf(input, output, ...flags) {
  const command = [fromRoot('dist', 'md2pdf.js'), fromRoot('fixtures', input), '-o', `${OUTPUT}/${output}`]
  const options = { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }
  const report = execFileSync(
    process.execPath,
    [...command, '--json', '--strict', '--offline', '--no-system-fonts', ...flags],
    options,
  )
  return JSON.parse(report).files.map(({ path }) => path)
}

/** Sets pages of one size side by side on a grey ground. */
async function contactSheet(name, pages, across) {
  const images = await Promise.all(pages.map(async (path) => loadImage(await readFile(path))))
  const gap = Math.round(images[0].height / 36)
  const [stepX, stepY] = [images[0].width + gap, images[0].height + gap]
  const canvas = new Canvas(
    Math.min(across, images.length) * stepX + gap,
    Math.ceil(images.length / across) * stepY + gap,
  )
  const context = canvas.getContext('2d')
  context.fillStyle = '#dde1e7'
  context.fillRect(0, 0, canvas.width, canvas.height)
  images.forEach((image, index) =>
    context.drawImage(image, gap + (index % across) * stepX, gap + Math.floor(index / across) * stepY),
  )
  await canvas.toFile(`${PICTURES}/${name}.png`)
}

await rm(OUTPUT, { recursive: true, force: true })
for (const folder of [OUTPUT, PICTURES]) await mkdir(folder, { recursive: true })

const pagesOf = {}
for (const { name, input, pageSize, scale, across } of SAMPLES) {
  md2pdf(input, `${name}.pdf`, '--page-size', pageSize)
  pagesOf[name] = md2pdf(input, `${name}.png`, '--page-size', pageSize, '--scale', String(scale))
  await contactSheet(name, pagesOf[name], across)
}
await contactSheet('overview', [...pagesOf.report.slice(2, 4), pagesOf.paper[0]], 3)

const { BUILT_IN_THEME_NAMES } = await import(pathToFileURL(fromRoot('dist', 'index.js')).href)
const swatches = BUILT_IN_THEME_NAMES.map((theme) => {
  const flags = [
    '--theme',
    theme,
    '--footer',
    theme,
    '--page-size',
    '150x150mm',
    '--margin',
    '12mm',
    '--scale',
    '0.7',
  ]
  return md2pdf('theme-sample.md', `theme-${theme}.png`, ...flags)[0]
})
await contactSheet('themes', swatches, 5)
console.log(`The samples are in ${OUTPUT}`)
