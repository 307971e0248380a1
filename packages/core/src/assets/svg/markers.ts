import type { Element } from 'domhandler'
import type { Graphic } from '../../graphics/graphic.ts'
import { rectPath, type Path } from '../../graphics/path.ts'
import { enterDefinition, lengthIn, referenced, transformed, type Frame } from './frame.ts'
import type { Point } from './geometry.ts'
import { IDENTITY, multiply, rotation, transformPoint, translation } from './matrix.ts'
import { strokeWidthOf } from './paint.ts'
import { endsInsideArc } from './shapes.ts'
import { fitViewBox, parseAngle, parseViewBox } from './values.ts'

interface Vertex {
  readonly point: Point
  /** The directions in which the path arrives and leaves. */
  arriving?: number
  leaving?: number
}

/** Arrowheads and the like, at the start, the end and each corner between. */
export function drawMarkers(path: Path, frame: Frame): Graphic[] {
  const [start, middle, end] = ['start', 'mid', 'end'].map((position) => {
    const value = frame.style.inherited(`marker-${position}`) ?? frame.style.inherited('marker')
    const marker = referenced(value, frame)
    return marker?.name === 'marker' ? marker : undefined
  })
  if (frame.clipping || !(start ?? middle ?? end)) return []
  return verticesOf(path).flatMap((vertex, index, all) => {
    const later = index === all.length - 1 ? end : middle
    const marker = index === 0 ? start : later
    return marker ? drawMarker(marker, vertex, index === 0, frame) : []
  })
}

function drawMarker(marker: Element, vertex: Vertex, isStart: boolean, frame: Frame): Graphic[] {
  const { orient, markerUnits, markerWidth, markerHeight, refX, refY, preserveAspectRatio } = marker.attribs
  const own = enterDefinition(marker, frame)
  const width = lengthIn(own, markerWidth, 'x') ?? 3
  const height = lengthIn(own, markerHeight, 'y') ?? 3
  const viewport = { x: 0, y: 0, width, height }
  const viewBox = parseViewBox(marker.attribs.viewBox)
  const fit = viewBox ? fitViewBox(viewBox, viewport, preserveAspectRatio) : IDENTITY
  const [tipX, tipY] = transformPoint(fit, lengthIn(own, refX, 'x') ?? 0, lengthIn(own, refY, 'y') ?? 0)

  const scale = markerUnits === 'userSpaceOnUse' ? 1 : strokeWidthOf(frame)
  const turnedBack = orient === 'auto-start-reverse' && isStart ? Math.PI : 0
  const angle = orient?.startsWith('auto') ? directionAt(vertex) + turnedBack : parseAngle(orient)
  const placement = multiply(multiply(translation(...vertex.point), rotation(angle)), [
    scale,
    0,
    0,
    scale,
    -tipX * scale,
    -tipY * scale,
  ])
  return transformed(placement, { ...own, viewport: viewBox ?? viewport, marked: frame.style }, (placed) => {
    const children = transformed(fit, placed, (inner) => frame.svg.drawChildren(marker, inner))
    const overflows = /visible|auto/.test(own.style.own('overflow') ?? '')
    return overflows ? children : [{ kind: 'group', clip: { path: rectPath(viewport) }, children }]
  })
}

function directionAt({ arriving, leaving }: Vertex): number {
  if (arriving === undefined || leaving === undefined) return arriving ?? leaving ?? 0
  return (arriving + leaving) / 2 + (Math.abs(arriving - leaving) > Math.PI ? Math.PI : 0)
}

function verticesOf(path: Path): Vertex[] {
  const vertices: Vertex[] = []
  const joints = new Set<Vertex>()
  let first: Vertex = { point: [0, 0] }
  for (const command of path) {
    if (command[0] === 'M') {
      vertices.push((first = { point: [command[1], command[2]] }))
      continue
    }
    const previous = vertices.at(-1) ?? first
    const points: Point[] = [previous.point, command[0] === 'Z' ? first.point : [command[1], command[2]]]
    if (command[0] === 'C') points.push([command[3], command[4]], [command[5], command[6]])
    // A handle may lie on its end point, and then the next one gives the direction.
    const directions = points.slice(1).flatMap(([x, y], index) => {
      const [fromX, fromY] = points[index] ?? [x, y]
      return x === fromX && y === fromY ? [] : [Math.atan2(y - fromY, x - fromX)]
    })
    previous.leaving = directions[0]
    const vertex: Vertex = {
      point: points.at(-1) ?? first.point,
      arriving: directions.at(-1) ?? previous.arriving,
    }
    if (command[0] === 'Z') [vertex.leaving, first.arriving] = [first.leaving, vertex.arriving]
    vertices.push(vertex)
    if (endsInsideArc(command)) joints.add(vertex)
  }
  return vertices.filter((vertex) => !joints.has(vertex))
}
