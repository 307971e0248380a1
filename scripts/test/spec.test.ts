import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { beforeAll, expect, it } from 'vitest'
import { gfmExamples } from '../spec/examples.ts'

const ROOT = fileURLToPath(new URL('../..', import.meta.url))

let run: { status: number | null; stdout: string; stderr: string }

// In a process of its own: Vitest would load micromark's development build, which users never get and patches/ leaves alone.
beforeAll(() => {
  run = spawnSync(process.execPath, ['--import', 'tsx', 'scripts/spec/main.ts'], {
    cwd: ROOT,
    encoding: 'utf8',
  })
})

/** The sums of the table's first two columns, examples and right HTML, over the sections that match. */
function totals(section: RegExp): number[] {
  const rows = [...run.stdout.matchAll(/^(\S.*?) +(\d+) +(\d+) +\d+ +\d+$/gm)].filter(([, name = '']) =>
    section.test(name),
  )
  return [2, 3].map((column) => rows.reduce((sum, row) => sum + Number(row[column]), 0))
}

it('finds no difference in HTML, PDF text or flavor but the listed ones', () => {
  expect(run.status, run.stderr).toBe(0)
})

it('gives the HTML of all 652 CommonMark examples', () => {
  expect(totals(/^(?!GFM|all$)/)).toEqual([652, 652])
})

it('gives the HTML of all 24 GFM examples', ({ skip }) => {
  skip(gfmExamples().length === 0, '../shared/gfm/spec.txt is absent')
  expect(totals(/^GFM/)).toEqual([24, 24])
})
