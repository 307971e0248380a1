import { drawAlone, visitTree } from '../../packages/core/src/assets/diagrams/diagram-svg.ts'
import { LabelAssets } from '../../packages/core/src/assets/diagrams/mermaid/label-assets.ts'
import { dropStockFont } from '../../packages/core/src/assets/diagrams/mermaid/plan-diagram.ts'
import { runMermaid } from '../../packages/core/src/assets/diagrams/mermaid/run-mermaid.ts'
import { paletteOf } from '../../packages/core/src/assets/diagrams/palette.ts'
import { enter } from '../../packages/core/src/assets/svg/frame.ts'
import { unite } from '../../packages/core/src/assets/svg/geometry.ts'
import { textOf } from '../../packages/core/src/assets/svg/parse-svg.ts'
import { DEFAULT_LIMITS } from '../../packages/core/src/diagnostics/limits.ts'
import { BLACK, WHITE } from '../../packages/core/src/graphics/color.ts'
import { leavesOf } from '../../packages/core/test/support/leaves.ts'
import { nodePlatform } from '../../packages/node/src/node-platform.ts'

const warn = () => undefined
const platform = nodePlatform({ remote: false, systemFonts: false })
const context = {
  shaper: await platform.openFonts({ sample: '', warn }),
  resources: platform.openResources(DEFAULT_LIMITS),
  decoders: platform.decoders,
  limits: DEFAULT_LIMITS,
  warn,
}
const font = { families: ['Inter'], size: 16, weight: 400, italic: false, smallCaps: false }
const palette = paletteOf({
  background: WHITE,
  surface: WHITE,
  text: BLACK,
  muted: BLACK,
  border: BLACK,
  accent: BLACK,
})

/** As page.js measures in the browser, with the same settings and none of our theme's. */
export async function drawInMarkset(source, config) {
  const date = new Date().toISOString().slice(0, 10)
  const job = { source, place: {}, palette, font, width: 1200, date, context }
  const assets = new LabelAssets(job)
  const render = () => runMermaid(job, assets, () => ({ config, restyle: dropStockFont }))
  const first = await render()
  const { frame } = (await assets.loadWanted()) ? await render() : first
  const { root } = frame.svg.document
  const labels = []
  visitTree(root, enter(root, frame), (element, parent) => {
    const isSpare = element.name === 'text' && element.parent.name === 'switch'
    if (!/^(text|foreignObject)$/.test(element.name) || isSpare) return
    const letters = leavesOf(drawAlone(element, parent), parent.matrix).filter(({ text }) => text.trim())
    const box = letters.map((leaf) => leaf.box).reduce(unite, undefined)
    const text = textOf(element).replace(/\s/g, '')
    if (box) labels.push({ text, x: box.x + box.width / 2, y: box.y + box.height / 2 })
  })
  const { width, height } = root.attribs.viewBox ? frame.viewport : root.attribs
  return { width: Number(width), height: Number(height), labels }
}
