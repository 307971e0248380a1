import svgpath from 'svgpath'
import { rectPath, type Path, type PathCommand } from '../../graphics/path.ts'
import { transformPath } from './matrix.ts'
import { bounded, parseNumbers } from './values.ts'

/** What a percentage is a share of. */
export type Axis = 'x' | 'y' | 'diagonal'

/** Reads an element's attributes. */
export interface ShapeReader {
  text(name: string): string | undefined
  length(name: string, axis: Axis): number | undefined
}

const insideArcs = new WeakSet<PathCommand>()

/** An arc becomes several curves. Their joints are no corners of the path, and take no marker. */
export function endsInsideArc(command: PathCommand): boolean {
  return insideArcs.has(command)
}

/** As in a browser, what comes before an error is kept. */
export function parsePathData(data: string): Path {
  const path: PathCommand[] = []
  const parsed = svgpath(data).abs().unshort()
  const corners = new Set<string>()
  const hasArcs = /a/i.test(data)
  if (hasArcs) parsed.iterate((_segment, _index, x, y) => void corners.add(cornerKey(x, y)))
  parsed.unarc().iterate(([letter, ...numbers], _index, fromX, fromY) => {
    const [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers.map(bounded)
    const [x, y] = [bounded(fromX), bounded(fromY)]
    const previous = path.at(-1)
    if (hasArcs && previous?.[0] === 'C' && !corners.has(cornerKey(fromX, fromY))) insideArcs.add(previous)
    // PDF wants a new start after a closed figure.
    if (previous?.[0] === 'Z' && letter !== 'M') path.push(['M', x, y])
    if (letter === 'M' || letter === 'L') path.push([letter, a, b])
    else if (letter === 'H') path.push(['L', a, y])
    else if (letter === 'V') path.push(['L', x, a])
    else if (letter === 'C') path.push(['C', a, b, c, d, e, f])
    else if (letter === 'Z') path.push(['Z'])
    else path.push(['C', (x + 2 * a) / 3, (y + 2 * b) / 3, (c + 2 * a) / 3, (d + 2 * b) / 3, c, d])
  })
  return path
}

function cornerKey(x: number, y: number): string {
  return `${Math.round(x * 1e4)} ${Math.round(y * 1e4)}`
}

/** The outline of a basic shape or a path. Other elements have none. */
export function shapePath(name: string, reader: ShapeReader): Path | undefined {
  const across = (attribute: string): number => reader.length(attribute, 'x') ?? 0
  const down = (attribute: string): number => reader.length(attribute, 'y') ?? 0
  switch (name) {
    case 'path':
      return parsePathData(reader.text('d') ?? '')
    case 'rect':
      return roundedRect(across('x'), down('y'), across('width'), down('height'), radii(reader))
    case 'circle': {
      const radius = reader.length('r', 'diagonal') ?? 0
      return ellipse(across('cx'), down('cy'), [radius, radius])
    }
    case 'ellipse':
      return ellipse(across('cx'), down('cy'), radii(reader))
    case 'line':
      return [
        ['M', across('x1'), down('y1')],
        ['L', across('x2'), down('y2')],
      ]
    case 'polyline':
    case 'polygon':
      return polygon(parseNumbers(reader.text('points')), name === 'polygon')
    default:
      return undefined
  }
}

type Radii = readonly [x: number, y: number]

function radii(reader: ShapeReader): Radii {
  const [x, y] = [reader.length('rx', 'x'), reader.length('ry', 'y')]
  return [x ?? y ?? 0, y ?? x ?? 0]
}

function roundedRect(x: number, y: number, width: number, height: number, [rx, ry]: Radii): Path {
  if (width <= 0 || height <= 0) return []
  if (rx <= 0 || ry <= 0) return rectPath({ x, y, width, height })
  // Elliptic corners are round corners, stretched.
  const radius = Math.min(rx, width / 2)
  const stretch = Math.min(ry, height / 2) / radius
  return transformPath(
    [1, 0, 0, stretch, x, y],
    rectPath({ x: 0, y: 0, width, height: height / stretch }, radius),
  )
}

/** Clockwise from the right, which is where dashes start. */
function ellipse(x: number, y: number, [rx, ry]: Radii): Path {
  if (rx <= 0 || ry <= 0) return []
  const handle = (4 / 3) * (Math.SQRT2 - 1)
  const unitCircle: Path = [
    ['M', 1, 0],
    ['C', 1, handle, handle, 1, 0, 1],
    ['C', -handle, 1, -1, handle, -1, 0],
    ['C', -1, -handle, -handle, -1, 0, -1],
    ['C', handle, -1, 1, -handle, 1, 0],
    ['Z'],
  ]
  return transformPath([rx, 0, 0, ry, x, y], unitCircle)
}

function polygon(numbers: readonly number[], closed: boolean): Path {
  const path: PathCommand[] = []
  for (let at = 0; at + 1 < numbers.length; at += 2) {
    path.push([at === 0 ? 'M' : 'L', numbers[at] ?? 0, numbers[at + 1] ?? 0])
  }
  if (closed && path.length > 0) path.push(['Z'])
  return path
}
