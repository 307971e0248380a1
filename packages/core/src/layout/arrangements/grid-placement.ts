import type { GridLine, Style, TrackList } from '../../css/style.ts'

/** Tracks from `start` up to `end`. */
export interface Span {
  readonly start: number
  readonly end: number
}

export interface Area {
  readonly rows: Span
  readonly columns: Span
}

/** It bounds the cells that one item can cover. No page has room for more columns. */
const LONGEST_SPAN = 64

interface Axis {
  readonly count: number
  lineNamed(name: string, side: 'start' | 'end'): number | undefined
}

function axisOf(template: TrackList, areas: readonly (readonly string[])[], isRows: boolean): Axis {
  const holds = (name: string): boolean[] =>
    isRows
      ? areas.map((row) => row.includes(name))
      : (areas[0] ?? []).map((_cell, column) => areas.some((row) => row[column] === name))
  return {
    count: Math.max(template.tracks.length, isRows ? areas.length : (areas[0]?.length ?? 0)),
    lineNamed(name, side) {
      const [, area = name, edge = side] = /^(.*)-(start|end)$/.exec(name) ?? []
      const within = holds(area)
      if (within.includes(true)) return edge === 'start' ? within.indexOf(true) : within.lastIndexOf(true) + 1
      return [`${name}-${side}`, name]
        .map((wanted) => template.names.findIndex((names) => names.includes(wanted)))
        .find((at) => at >= 0)
    },
  }
}

/** `start` is absent where the item may go anywhere along the axis. */
function askedSpan(
  first: GridLine = 'auto',
  last: GridLine = 'auto',
  axis: Axis,
): { start?: number; size: number } {
  const lineOf = (line: GridLine, side: 'start' | 'end'): number | undefined => {
    if (line === 'auto' || 'span' in line) return undefined
    return 'name' in line
      ? axis.lineNamed(line.name, side)
      : Math.max(0, line.line > 0 ? line.line - 1 : axis.count + 1 + line.line)
  }
  const [start, end] = [lineOf(first, 'start'), lineOf(last, 'end')]
  const span =
    [first, last].flatMap((line) => (typeof line === 'object' && 'span' in line ? line.span : []))[0] ?? 1
  const size = Math.min(
    LONGEST_SPAN,
    start !== undefined && end !== undefined ? Math.max(1, Math.abs(end - start)) : span,
  )
  return {
    size,
    start:
      start !== undefined
        ? Math.min(start, end ?? start)
        : end === undefined
          ? undefined
          : Math.max(0, end - size),
  }
}

/** Gives each item its area, as CSS's automatic placement does. */
export function placeItems(
  items: readonly Style[],
  container: Style,
  rows: TrackList,
  columns: TrackList,
): Area[] {
  const { 'grid-template-areas': areas = [], 'grid-auto-flow': flow } = container
  const [rowAxis, columnAxis] = [axisOf(rows, areas, true), axisOf(columns, areas, false)]
  // The major axis is the one that grows: rows, unless the items run down the columns.
  const asked = items.map((style) => {
    const down = askedSpan(style['grid-row-start'], style['grid-row-end'], rowAxis)
    const along = askedSpan(style['grid-column-start'], style['grid-column-end'], columnAxis)
    const across = {
      ...along,
      start: along.start === undefined ? undefined : Math.min(along.start, LONGEST_SPAN),
    }
    return flow?.byColumn ? { major: across, minor: down } : { major: down, minor: across }
  })
  const width = asked.reduce(
    (most, { minor }) => Math.max(most, (minor.start ?? 0) + minor.size),
    (flow?.byColumn ? rowAxis : columnAxis).count,
  )
  const taken: boolean[][] = []
  const found: Area[] = []

  const isFree = (index: number, line: number, at: number): boolean => {
    const { major, minor } = asked[index]!
    return !taken
      .slice(line, line + major.size)
      .some((cells) => cells.slice(at, at + minor.size).includes(true))
  }
  const put = (index: number, line: number, at: number): void => {
    const { major, minor } = asked[index]!
    for (let each = line; each < line + major.size; each++)
      for (let cell = at; cell < at + minor.size; cell++) (taken[each] ??= [])[cell] = true
    const spans = [
      { start: line, end: line + major.size },
      { start: at, end: at + minor.size },
    ] as const
    found[index] = flow?.byColumn
      ? { columns: spans[0], rows: spans[1] }
      : { rows: spans[0], columns: spans[1] }
  }

  asked.forEach(({ major, minor }, index) => {
    if (major.start !== undefined && minor.start !== undefined) put(index, major.start, minor.start)
  })
  asked.forEach(({ major }, index) => {
    if (major.start === undefined || found[index]) return
    let at = 0
    while (at < width + LONGEST_SPAN && !isFree(index, major.start, at)) at++
    put(index, major.start, at)
  })
  let [line, at, firstWithRoom] = [0, 0, 0]
  asked.forEach(({ minor }, index) => {
    if (found[index]) return
    while (taken[firstWithRoom]?.filter(Boolean).length === width) firstWithRoom++
    // Holes are looked for only a little way back, which keeps the work linear.
    if (flow?.dense) [line, at] = [Math.max(firstWithRoom, taken.length - 2 * LONGEST_SPAN), 0]
    if (minor.start !== undefined) [line, at] = [minor.start < at ? line + 1 : line, minor.start]
    while (at + minor.size > width || !isFree(index, line, at)) {
      if (minor.start === undefined && at + minor.size < width) at++
      else [line, at] = [line + 1, minor.start ?? 0]
    }
    put(index, line, at)
  })
  return found
}
