import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { examplesIn } from './examples.mjs'
import { drawInChromium } from './in-chromium.mjs'
import { drawInMarkset } from './in-markset.ts'

/** Of the diagram's width or height, for its size and for each label's place. */
const TOLERANCE = 0.03
const CONFIG = { fontFamily: 'Inter', gantt: { useWidth: 1200 } }

const [start, docs, out = path.join(tmpdir(), 'markset-diagrams')] = process.argv.slice(2)
if (!docs) throw new Error("name the folder of Mermaid's docs: packages/mermaid/src/docs/syntax")
const folder = path.resolve(start, out)
mkdirSync(folder, { recursive: true })

const all = examplesIn(path.resolve(start, docs))
const examples = all.map((one, index) => ({ ...one, pictured: one.page !== all[index - 1]?.page }))

async function browserResults() {
  const { version } = JSON.parse(readFileSync('packages/core/node_modules/mermaid/package.json', 'utf8'))
  const key = createHash('sha256')
    .update(JSON.stringify([version, CONFIG, examples]))
    .digest('hex')
  const file = path.join(folder, `chromium-${key.slice(0, 12)}.json`)
  if (!existsSync(file)) writeFileSync(file, JSON.stringify(await drawInChromium(examples, CONFIG)))
  return JSON.parse(readFileSync(file, 'utf8'))
}

// A commit with no id is given a random one.
const isSame = (a, b) => a.replace(/-[\da-f]{7}$/, '') === b.replace(/-[\da-f]{7}$/, '')

function differences(theirs, ours) {
  const size = Math.max(Math.abs(ours.width / theirs.width - 1), Math.abs(ours.height / theirs.height - 1))
  const distance = (a, b) => Math.max(Math.abs(a.x - b.x) / theirs.width, Math.abs(a.y - b.y) / theirs.height)
  const gaps = theirs.labels.map((label) =>
    Math.min(
      ...ours.labels.filter(({ text }) => isSame(text, label.text)).map((own) => distance(label, own)),
    ),
  )
  const missing = theirs.labels.filter((_label, index) => gaps[index] === Infinity).map(({ text }) => text)
  return { size, place: Math.max(0, ...gaps.filter(Number.isFinite)), missing }
}

/** The first example of each page, beneath Chromium's picture of it, to be rendered and looked at. */
function writeSideBySide(results) {
  const sections = examples
    .filter(({ pictured, name }) => pictured && results[name].picture)
    .map(
      ({ name, source }) =>
        `## ${name}\n\n![Chromium](${results[name].picture})\n\n~~~mermaid\n${source}\n~~~\n`,
    )
  writeFileSync(path.join(folder, 'side-by-side.md'), sections.join('\n'))
}

const percent = (share) => `${(share * 100).toFixed(1)}%`
const results = await browserResults()
const counts = {
  alike: 0,
  different: 0,
  'drawn by neither': 0,
  'drawn only here': 0,
  'drawn only by Chromium': 0,
}
for (const { name, source } of examples) {
  const theirs = results[name]
  const ours = await drawInMarkset(source, CONFIG).catch((error) => ({ error: error.message }))
  if (ours.error || theirs.error) {
    const outcome = !ours.error
      ? 'drawn only here'
      : theirs.error
        ? 'drawn by neither'
        : 'drawn only by Chromium'
    counts[outcome]++
    console.log(`${name}: ${outcome}: ${ours.error ?? theirs.error}`)
    continue
  }
  const { size, place, missing } = differences(theirs, ours)
  const isAlike = size <= TOLERANCE && place <= TOLERANCE && missing.length === 0
  counts[isAlike ? 'alike' : 'different']++
  const absent = missing.length > 0 ? `, without ${missing.slice(0, 3).join(' | ').slice(0, 60)}` : ''
  if (!isAlike) console.log(`${name}: size off by ${percent(size)}, a label by ${percent(place)}${absent}`)
}
writeSideBySide(results)
console.table(counts)
console.log(`To look at one of each kind, render ${path.join(folder, 'side-by-side.md')}`)
if (counts['drawn only by Chromium'] > 0) process.exitCode = 1
