import { writeFileSync } from 'node:fs'
import path from 'node:path'
import { examplesIn } from '../compare-diagrams/examples.mjs'
import { fromRoot } from '../set-up/run.mjs'
import { cpuOfProcess, interleave, md2pdfArgs, median, rounded, runInside } from './timing.mjs'

const ROUNDS = 9
const SLOWEST = 8

/** MARKSET_BASELINE names another release's folder to compare with, and MERMAID_DOCS a folder of further examples. */
export function measureDiagrams({ product, scratch }) {
  const { MARKSET_BASELINE: baseline, MERMAID_DOCS: docs } = process.env
  const kinds = examplesIn(fromRoot('fixtures')).filter(({ page }) => page === 'diagrams')
  const input = path.join(scratch, 'flowchart.md')
  writeFileSync(input, `# An order\n\n~~~mermaid\n${kinds[0].source}\n~~~\n`)

  const releases = Object.entries({ this: product, ...(baseline && { baseline }) })
  const runs = releases.map(
    ([, folder]) =>
      () =>
        cpuOfProcess(md2pdfArgs(folder, input, path.join(scratch, 'out.pdf'))),
  )
  const times = interleave(runs, ROUNDS).map(median)
  const row = (ms) => ({ 'CPU ms, one flowchart': Math.round(ms), ratio: rounded(ms / times.at(-1)) })
  console.table(Object.fromEntries(releases.map(([name], index) => [name, row(times[index])])))

  const list = path.join(scratch, 'diagrams.json')
  writeFileSync(list, JSON.stringify([...kinds, ...(docs ? examplesIn(docs) : [])]))
  const [flowchart, ...others] = runInside(product, 'diagrams.mjs', list)
  const slowest = others.sort((a, b) => b.ms - a.ms).slice(0, SLOWEST)
  console.table(
    [flowchart, ...slowest].map(({ name, ms }) => ({
      name,
      'CPU ms, warm': ms,
      ratio: rounded(ms / flowchart.ms),
    })),
  )
}
