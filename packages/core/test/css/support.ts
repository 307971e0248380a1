import { CssWarnings } from '../../src/css/css-warnings.ts'
import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import { appendMatchable } from '../../src/css/matching/matchable.ts'
import { inCascadeOrder } from '../../src/css/matching/cascade-order.ts'
import { rootComputed, StyleComputer } from '../../src/css/compute-style.ts'
import { parseDeclarations } from '../../src/css/syntax/parse-sheet.ts'
import { indexSheets } from '../../src/document/styling/index-sheets.ts'
import { loadSheets } from '../../src/pipeline/styles/load-sheets.ts'

export const MEDIUM = { type: 'print', width: 600, height: 800, dark: false }

/** The style of `b` in `<div class="a"><p/><b id="t" class="x y"/><i/></div>`. `files` can be imported. */
export async function styleOf(css, { inline = '', files = {}, limits: chosen } = {}) {
  const told = []
  const warn = (warning) => told.push(warning)
  const warnings = new CssWarnings(warn)
  const limits = { ...DEFAULT_LIMITS, ...chosen }
  const resources = { identify: (url) => url, read: async (url) => new TextEncoder().encode(files[url]) }
  const sources = [{ css, place: { file: 'main.css' } }]
  const sheets = await loadSheets(sources, [], { resources, limits, warn, warnings })
  const { everywhere } = indexSheets(sheets, MEDIUM, warnings, limits)
  const outer = appendMatchable(appendMatchable(undefined, 'html', {}), 'div', { class: 'a' })
  appendMatchable(outer, 'p', {})
  const inner = appendMatchable(outer, 'b', { id: 't', class: 'x y', title: 'a,&' })
  appendMatchable(outer, 'i', {})
  const computer = new StyleComputer(warnings, limits)
  const compute = (node, parent, own) => {
    const matches = everywhere.matches(node).filter(({ selector }) => !selector.pseudoElement)
    return computer.compute(inCascadeOrder(matches, parseDeclarations(own, {})), parent)
  }
  const { style } = compute(inner, compute(outer, rootComputed({}, ['serif']), ''), inline)
  return { style, warnings: told }
}
