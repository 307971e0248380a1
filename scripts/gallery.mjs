// Renders the samples in fixtures/ with the built command, into gallery/, and draws the pictures that the docs show.
import { execFileSync } from 'node:child_process'
import { mkdir, readFile, rm } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'
import { Canvas, loadImage } from 'skia-canvas'
import { fromRoot } from './set-up/run.mjs'

const OUTPUT = fromRoot('gallery')
const PICTURES = fromRoot('docs', 'images')

const SAMPLES = [
  { name: 'report', input: 'report.md', pageSize: 'A4', across: 4 },
  { name: 'paper', input: 'paper.md', pageSize: 'A4', across: 2 },
  { name: 'book', input: 'book/SUMMARY.md', pageSize: 'A5', across: 4 },
  { name: 'resume', input: 'resume.md', pageSize: 'A4', across: 1 },
  { name: 'slides', input: 'slides.md', pageSize: 'slide', across: 2 },
  { name: 'card', input: 'card.md', across: 1 },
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

/** Sets pages side by side on a grey ground, all at one height. */
async function contactSheet(name, pages, { across, height }) {
  const gap = Math.round(height / 36)
  const images = await Promise.all(pages.map(async (path) => loadImage(await readFile(path))))
  const widths = images.map((image) => Math.round((image.width * height) / image.height))
  const rowWidth = widths.slice(0, across).reduce((total, width) => total + width + gap, gap)
  const canvas = new Canvas(rowWidth, Math.ceil(images.length / across) * (height + gap) + gap)
  const context = canvas.getContext('2d')
  context.fillStyle = '#dde1e7'
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.imageSmoothingQuality = 'high'
  let x = gap
  images.forEach((image, index) => {
    if (index % across === 0) x = gap
    context.drawImage(image, x, gap + Math.floor(index / across) * (height + gap), widths[index], height)
    x += widths[index] + gap
  })
  await canvas.toFile(`${PICTURES}/${name}.png`)
}

await rm(OUTPUT, { recursive: true, force: true })
for (const folder of [OUTPUT, PICTURES]) await mkdir(folder, { recursive: true })

const pagesOf = {}
for (const { name, input, pageSize, across } of SAMPLES) {
  const size = pageSize ? ['--page-size', pageSize] : []
  if (pageSize) md2pdf(input, `${name}.pdf`)
  pagesOf[name] = md2pdf(input, `${name}.png`, ...size)
  await contactSheet(name, pagesOf[name], { across, height: pageSize === 'slide' ? 360 : 640 })
}
await contactSheet('overview', [...pagesOf.report.slice(2, 4), pagesOf.paper[0]], { across: 3, height: 800 })

const { BUILT_IN_THEME_NAMES } = await import(pathToFileURL(fromRoot('dist', 'index.js')).href)
const swatches = BUILT_IN_THEME_NAMES.map((theme) => {
  const flags = [
    '--theme',
    theme,
    '--page-size',
    '150x150mm',
    '--margin',
    '12mm',
    '--scale',
    '1',
    '--footer',
    theme,
  ]
  return md2pdf('theme-sample.md', `theme-${theme}.png`, ...flags)[0]
})
await contactSheet('themes', swatches, { across: 5, height: 340 })
console.log(`The samples are in ${OUTPUT}`)
