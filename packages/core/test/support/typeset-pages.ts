import { expect } from 'vitest'
import { boundsOf } from '../../src/graphics/bounds.ts'
import { typesetInput } from '../../src/pipeline/typeset-input.ts'
import { squareShaper } from './square-shaper.ts'

const style = (size) => ({ font: `${size}px sans-serif`, lineHeight: 20 })

/** Every character is 5 px wide and every line 20 px tall, with no space between blocks. */
export const SQUARES = {
  typography: {
    ...Object.fromEntries(
      ['h1', 'h2', 'h3', 'h4', 'body', 'table', 'caption', 'footnote', 'running'].map((name) => [
        name,
        style(10),
      ]),
    ),
    code: { font: '10px monospace', lineHeight: 20 },
  },
  blocks: {
    paragraph: { marginBottom: 0 },
    heading: { marginTop: 0, marginBottom: 0 },
    list: { marginBottom: 0, itemGap: 0, indent: 20 },
    code: { marginBottom: 0, padding: 0 },
    inlineCode: { padding: 0 },
    quote: { marginBottom: 0, padding: 0 },
    callout: { marginBottom: 0, padding: 0 },
    table: { marginBottom: 0, cellPadding: 0 },
    image: { marginBottom: 0, captionGap: 0 },
    footnote: { marginTop: 0, gap: 0 },
    contents: { marginBottom: 0, entryGap: 0 },
    columns: { gap: 20 },
  },
}

/** Options for a page with no margins that holds so many lines of so many characters. */
export function pageOf(lines, characters = 40) {
  return { theme: SQUARES, pageSize: { width: characters * 5, height: lines * 20 }, margin: 0 }
}

/** An image's address is its size: `120x80.svg`. */
const resources = {
  identify: (url) => url,
  async read(url) {
    const [width, height] = url.match(/\d+/g)
    const shape = `<rect width="${width}" height="${height}"/>`
    return new TextEncoder().encode(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${shape}</svg>`,
    )
  },
}

/** Typesets with the square shaper. A warning fails the test unless `expectedWarnings` has its code, or is 'any'. */
export async function typesetPages(
  markdown,
  options = {},
  expectedWarnings = [],
  { shaper = squareShaper(), pause = () => {} } = {},
) {
  const warnings = []
  const platform = {
    openFonts: async () => shaper,
    openResources: () => resources,
    today: () => '2031-05-04',
    pause,
  }
  const onWarning = (warning) => warnings.push(warning)
  const request = { input: markdown, options: { format: 'pdf', hyphenate: false, ...options, onWarning } }
  const { document } = await typesetInput(request, platform)
  if (expectedWarnings !== 'any') expect(warnings.map(({ code }) => code)).toEqual(expectedWarnings)
  const pages = Array.from({ length: document.pageCount }, (_page, index) => document.page(index))
  return Object.assign(pages, { document, warnings })
}

/** The runs of text on a page, in painting order. */
export function textsOn(page) {
  return page.items
    .filter((item) => item.kind === 'graphic' && item.graphic.kind === 'text')
    .map(({ graphic: { run, x, y, color, decorative }, tag }) => {
      const glyphs = run.rtl ? run.glyphs.toReversed() : run.glyphs
      const text = glyphs.map((glyph) => glyph.text).join('')
      return { text, x, y, right: x + run.width, size: run.size, color, decorative, tag }
    })
}

export function findText(page, text) {
  return textsOn(page).find((run) => run.text.includes(text))
}

/** A page's text from top to bottom, with a space wherever two runs on a line do not touch. */
export function linesOn(page) {
  const lines = []
  for (const run of textsOn(page).toSorted((a, b) => a.y - b.y)) {
    if (lines.length > 0 && run.y - lines.at(-1)[0].y < 6) lines.at(-1).push(run)
    else lines.push([run])
  }
  const join = (runs) =>
    runs.map((run, index) => (run.x - runs[index - 1]?.right > 1 ? ' ' : '') + run.text).join('')
  return lines.map((runs) =>
    join(runs.toSorted((a, b) => a.x - b.x))
      .replace(/ +/g, ' ')
      .trim(),
  )
}

export function figuresOn(page) {
  return page.items
    .filter((item) => item.kind === 'graphic' && item.tag?.role === 'Figure' && item.graphic.kind === 'group')
    .map(({ graphic }) => {
      const [x, y, right, bottom] = boundsOf([graphic])
      return { x, y, right, bottom, width: right - x, height: bottom - y }
    })
}

/** `a1`, `a2` and so on. */
export function numbered(prefix, count) {
  return Array.from({ length: count }, (_item, index) => `${prefix}${index + 1}`)
}

/** A paragraph whose lines are `a1`, `a2` and so on. */
export function paragraphOf(prefix, count) {
  return numbered(prefix, count).join('\\\n')
}
