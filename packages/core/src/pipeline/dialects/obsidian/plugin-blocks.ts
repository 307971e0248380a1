import type { Nodes, Root } from 'mdast'
import type { ParsedPage } from '../../project/project.ts'
import { visitNodes } from '../../project/trees.ts'

/** The fences that Obsidian and its best-known plugins fill in when a note is shown. */
const FENCES: Readonly<Record<string, string>> = {
  dataview: 'Dataview query',
  dataviewjs: 'Dataview script',
  datacorejsx: 'Datacore script',
  tasks: 'Tasks query',
  query: 'search query',
  base: 'base',
  button: 'button',
  'meta-bind': 'Meta Bind field',
  'meta-bind-button': 'button',
  'meta-bind-embed': 'Meta Bind field',
  chart: 'chart',
  chartsview: 'chart',
  tracker: 'Tracker chart',
  leaflet: 'Leaflet map',
  mapview: 'map',
  todoist: 'Todoist query',
  'folder-overview': 'folder overview',
}
const CONTENTS_FENCES = new Set(['toc', 'table-of-contents'])
/** Without the plugin, `= 2` and `=SUM(A1)` are only code. */
const SURE_QUERY = /^=\s*(?:this\.\w|\[\[.+\]\]\.\w|date\((?:today|now)\))|^\$=.*\bdv\./s
const LIKELY_QUERY = /^\$?= +\S|^=.*\bthis\.\w/s

function labelOf(node: Nodes, hasDataview: boolean): string | undefined {
  if (node.type === 'code')
    return Object.hasOwn(FENCES, node.lang ?? '') ? FENCES[node.lang ?? ''] : undefined
  const isQuery =
    node.type === 'inlineCode' &&
    (SURE_QUERY.test(node.value) || (hasDataview && LIKELY_QUERY.test(node.value)))
  return isQuery ? 'Dataview query' : undefined
}

/** Puts a placeholder where only the running application could show something. */
export function readPluginBlocks(tree: Root, page: ParsedPage, hasDataview: boolean): void {
  visitNodes(tree, (node, parent, index) => {
    const { position } = node
    if (node.type === 'code' && CONTENTS_FENCES.has(node.lang ?? ''))
      parent.children[index] = { type: 'contents', position }
    const label = labelOf(node, hasDataview)
    if (!label) return
    const hint = 'only Obsidian can; paste its result into the note'
    const mark = {
      type: 'html',
      value: page.unsupported.replace(`a ${label}`, label, page.placeOf(node), hint),
      position,
    } as const
    parent.children[index] = node.type === 'code' ? { type: 'paragraph', children: [mark], position } : mark
  })
}
