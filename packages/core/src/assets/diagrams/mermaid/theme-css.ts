import { formatColor, mixColors } from '../../../graphics/color.ts'
import type { Palette } from '../palette.ts'

const ROUND_CORNERS = `
  .cluster rect { rx: 6px; ry: 6px }
  .node rect.label-container:not([rx]) { rx: 3px; ry: 3px }`

/** What no theme variable reaches. A diagram's own `themeCSS` and styles come later, and win. */
export function themeCss({ paper, series, groupStroke }: Palette, keyword: string): string {
  const titles = '[class$="TitleText"], .titleText { font-weight: bold }'
  if (/^(?:flowchart|graph)/.test(keyword)) return titles + ROUND_CORNERS
  if (keyword === 'gantt') return `${titles} .grid .tick line { stroke: ${formatColor(groupStroke)} }`
  if (keyword !== 'mindmap') return titles
  // Branches are numbered from -1, which is the root.
  const branches = series.map(
    (color, index) => `.section-edge-${index - 1} { stroke: ${formatColor(mixColors(paper, color, 0.55))} }`,
  )
  return branches.join('\n')
}
