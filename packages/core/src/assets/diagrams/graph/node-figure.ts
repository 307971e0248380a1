import { type Color, parseColor } from '../../../graphics/color.ts'
import type { Graphic, Stroke } from '../../../graphics/graphic.ts'
import { polyline } from '../../../graphics/path.ts'
import { type Lettering, MAIN_SIZE, SMALL_SIZE, type TextBlock } from '../lettering.ts'
import { flatten, type Palette, textColorOn } from '../palette.ts'
import type { Flow, GraphNode } from './graph.ts'
import { type Outline, outlineOf } from './shapes.ts'

/** What `style`, `classDef` and `linkStyle` ask for. */
export interface Look {
  readonly fill?: Color
  readonly stroke?: Color
  readonly text?: Color
  readonly width?: number
  readonly dash?: readonly number[]
  readonly bold: boolean
}

/** Both have their top left corner at the origin. */
export interface NodeFigure {
  readonly outline: Outline
  readonly graphics: readonly Graphic[]
}

export interface FigureOptions {
  readonly lettering: Lettering
  readonly palette: Palette
  readonly flow: Flow
  readonly wrap: number
}

const CELL_PADDING = 9
const ROW_GAP = 3
const COMPARTMENT_PADDING = 4
const MIN_TABLE_WIDTH = 72
const MAX_STROKE = 8

export function readLook(css: string): Look {
  const values = new Map<string, string>()
  for (const [, name = '', value = ''] of css.matchAll(/(?<![\w-])([\w-]+) ?:((?:[^,;(!]|\([^)]*\))*)/g)) {
    values.set(name, value.trim())
  }
  const color = (name: string): Color | undefined =>
    parseColor(values.get(name)?.replace('none', '#0000') ?? '')
  const width = parseFloat(values.get('stroke-width') ?? '')
  const dash = values
    .get('stroke-dasharray')
    ?.split(' ')
    .map(parseFloat)
    .filter((length) => length >= 1)
  return {
    fill: color('fill'),
    stroke: color('stroke'),
    text: color('color'),
    width: width >= 0 ? Math.min(width, MAX_STROKE) : undefined,
    dash: dash?.length ? dash : undefined,
    bold: /bold|[6-9]00/.test(values.get('font-weight') ?? ''),
  }
}

export function strokeOf({ stroke, width = 1, dash }: Look, otherwise: Color): Stroke | undefined {
  return width > 0 ? { ink: stroke ?? otherwise, width, dash, join: 'round' } : undefined
}

/** A class or entity: its name, then its compartments, each under a rule. */
function tableFigure(
  node: GraphNode,
  look: Look,
  { lettering, palette, flow, wrap }: FigureOptions,
): NodeFigure {
  const name = lettering(node.label, { size: MAIN_SIZE, wrap })
  const filled = node.compartments?.some((rows) => rows.length > 0) ? node.compartments : []
  const compartments = filled.map((rows) =>
    rows.map((cells) => {
      return cells.map((cell) =>
        lettering(cell, { size: SMALL_SIZE, align: 'left', wrap: (1.6 * wrap) / Math.min(2, cells.length) }),
      )
    }),
  )
  const columns: number[] = []
  for (const cells of compartments.flat()) {
    for (const [index, { width }] of cells.entries()) {
      columns[index] = Math.max(columns[index] ?? 0, width && width + CELL_PADDING)
    }
  }
  const rowWidth = columns.reduce((sum, column) => sum + column, CELL_PADDING)
  const width = Math.max(MIN_TABLE_WIDTH, name.width + 3 * CELL_PADDING, rowWidth)

  const headFill = flatten(look.fill ?? palette.nodeFill, palette.paper)
  const bodyFill = look.fill ? headFill : palette.paper
  const stroke = strokeOf(look, palette.nodeStroke)
  const headHeight = name.height + 14
  const content = name.draw((width - name.width) / 2, 7, textColorOn(headFill, palette, look.text))
  let y = headHeight
  for (const rows of compartments) {
    if (stroke) content.push({ kind: 'path', path: polyline([0, y], [width, y]), stroke })
    y += COMPARTMENT_PADDING
    for (const cells of rows) {
      let x = CELL_PADDING
      for (const [index, cell] of cells.entries()) {
        content.push(...cell.draw(x, y + ROW_GAP / 2, textColorOn(bodyFill, palette, look.text)))
        x += columns[index] ?? 0
      }
      y += Math.max(...cells.map(({ height }) => height)) + ROW_GAP
    }
    y += COMPARTMENT_PADDING
  }
  const outline = outlineOf('table', { width, height: y }, flow)
  const graphics: Graphic[] = [
    { kind: 'path', path: outline.path, fill: bodyFill },
    { kind: 'rect', x: 0, y: 0, width, height: headHeight, fill: headFill },
  ]
  if (stroke) graphics.push({ kind: 'path', path: outline.path, stroke })
  return { outline, graphics: graphics.concat(content) }
}

function shapeGraphics(
  { shape }: GraphNode,
  outline: Outline,
  text: TextBlock,
  look: Look,
  palette: Palette,
): Graphic[] {
  const { path, detail, width, height, drop = 0 } = outline
  if (shape === 'start' || shape === 'bar') return [{ kind: 'path', path, fill: palette.text }]
  if (shape === 'stop') {
    return [
      { kind: 'path', path, fill: palette.paper, stroke: { ink: palette.text, width: 1.2 } },
      { kind: 'path', path: detail ?? [], fill: palette.text },
    ]
  }
  const fill = flatten(look.fill ?? (shape === 'note' ? palette.noteFill : palette.nodeFill), palette.paper)
  const stroke = strokeOf(look, shape === 'note' ? palette.noteStroke : palette.nodeStroke)
  const graphics: Graphic[] = shape === 'text' ? [] : [{ kind: 'path', path, fill, stroke }]
  if (detail && stroke) graphics.push({ kind: 'path', path: detail, stroke })
  const color = textColorOn(shape === 'text' ? palette.paper : fill, palette, look.text)
  return graphics.concat(text.draw((width - text.width) / 2, (height - text.height) / 2 + drop, color))
}

export function nodeFigure(node: GraphNode, look: Look, options: FigureOptions): NodeFigure {
  const { shape, label } = node
  if (shape === 'table') return tableFigure(node, look, options)
  // Round and pointed shapes grow fast with the length of a line.
  const wrap = options.wrap * (shape === 'diamond' || shape.endsWith('circle') ? 0.65 : 1)
  const text = options.lettering(label, {
    size: shape === 'note' ? SMALL_SIZE : MAIN_SIZE,
    bold: look.bold,
    wrap,
  })
  const outline = outlineOf(shape, text, options.flow)
  return { outline, graphics: shapeGraphics(node, outline, text, look, options.palette) }
}
