import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { typesetInput } from '@markset/core/pipeline/typeset-input'
import { beforeAll, describe, expect, it } from 'vitest'
import { leavesOf } from '../../../core/test/support/leaves.ts'
import { nodePlatform } from '../../src/node-platform.ts'
import { bundledFile } from '../fonts/shaping-kit.ts'
import { CASES } from './cases.ts'

const CHROMIUM = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find((path) => existsSync(path))
if (!CHROMIUM) console.warn('Skipping the comparison of boxes: there is no Chromium on PATH.')

const [WIDTH, HEIGHT] = [400, 600]
// On Linux alone, Chromium moves the baseline of a size whose descent rounds down, as that of 16 px does.
const BASE = 'html { font: 18px/24px Arimo; text-rendering: geometricPrecision } body { margin: 0 }'

/** Gives each box a colour of its own, by which it is found among what is painted. */
const cases = Object.entries(CASES).map(([name, source]) => {
  const { css = '', html } = typeof source === 'string' ? { html: source } : source
  let count = 0
  const marked = html.replaceAll(
    'data-box style="',
    () => `data-box style="background:rgb(200,1,${count++});`,
  )
  return { name, css: BASE + css, html: `<div>${marked}</div>`, count }
})

async function inChromium() {
  const { chromium } = await import('playwright-core')
  const args = ['--disable-gpu', '--font-render-hinting=none', '--host-resolver-rules=MAP * ~NOTFOUND']
  const browser = await chromium.launch({ executablePath: CHROMIUM, args, timeout: 0 })
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: HEIGHT } })
    await page.setContent('<!doctype html><style></style><body></body>')
    const font = readFileSync(bundledFile('Arimo_400Regular.ttf')).toString('base64')
    return await page.evaluate(
      async ([cases, font]) => {
        const { document, FontFace } = globalThis
        document.fonts.add(await new FontFace('Arimo', `url(data:font/ttf;base64,${font})`).load())
        const measured = []
        for (const { css, html } of cases) {
          document.querySelector('style').textContent = css
          document.body.innerHTML = html
          await Promise.all([...document.images].map((image) => image.decode()))
          const boxes = [...document.querySelectorAll('[data-box]')].map((box) => box.getBoundingClientRect())
          measured.push(boxes.map(({ left, top, right, bottom }) => [left, top, right, bottom]))
        }
        return measured
      },
      [cases, font],
    )
  } finally {
    await browser.close()
  }
}

async function inMarkset({ css, html, count }) {
  const warnings = []
  const pageSize = { width: WIDTH, height: HEIGHT }
  const options = {
    format: 'pdf',
    css,
    pageSize,
    margin: 0,
    systemFonts: false,
    onWarning: (one) => warnings.push(one),
  }
  const { document } = await typesetInput({ input: html, options }, nodePlatform(options))
  expect(warnings, warnings[0]?.message).toEqual([])
  const leaves = leavesOf(document.page(0).items.flatMap(({ graphic }) => graphic ?? []))
  return Array.from({ length: count }, (_, index) => {
    const boxes = leaves
      .filter(
        ({ graphic: { fill } }) =>
          [fill?.r, fill?.g, fill?.b].map((part) => Math.round(part * 255)).join() === `200,1,${index}`,
      )
      .map(({ box }) => box)
    return [
      Math.min(...boxes.map(({ x }) => x)),
      Math.min(...boxes.map(({ y }) => y)),
      Math.max(...boxes.map(({ x, width }) => x + width)),
      Math.max(...boxes.map(({ y, height }) => y + height)),
    ]
  })
}

describe.skipIf(!CHROMIUM)('every edge is within 1 px of where Chromium puts it', () => {
  let expected
  beforeAll(async () => void (expected = await inChromium()), 180_000)

  it.each(cases.map((one, index) => [one.name, one, index]))('%s', async (_name, one, index) => {
    const ours = await inMarkset(one)
    const theirs = expected[index]
    const show = (edges) => edges.map((edge) => edge.toFixed(1)).join(' ')
    const misplaced = ours.flatMap((edges, box) =>
      edges.every((edge, side) => Math.abs(edge - theirs[box][side]) <= 1)
        ? []
        : `box ${box} is at ${show(edges)}, not ${show(theirs[box])}`,
    )
    expect(ours).toHaveLength(theirs.length)
    expect(misplaced, misplaced.join('; ')).toEqual([])
  })
})
