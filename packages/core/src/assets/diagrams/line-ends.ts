export type LineEnd =
  'arrow' | 'open-arrow' | 'cross' | 'dot' | 'ring' | 'triangle' | 'diamond' | 'hollow-diamond'

export interface LineEnds {
  readonly start?: LineEnd | undefined
  readonly end?: LineEnd | undefined
}

const DIAMOND = 'M0 0l-7-4-7 4 7 4z'
const CIRCLE = 'M0 0a4 4 0 0 0-8 0a4 4 0 0 0 8 0z'

/** Each has its tip at the origin, and points to the right. */
const SHAPES: Readonly<Record<LineEnd, readonly [path: string, fill: 'solid' | 'hollow' | 'none']>> = {
  arrow: ['M-1 0l-7-3v6z', 'solid'],
  'open-arrow': ['M-8-4L-1 0-8 4', 'none'],
  cross: ['M-10-4l8 8m0-8l-8 8', 'none'],
  dot: [CIRCLE, 'solid'],
  ring: [CIRCLE, 'hollow'],
  triangle: ['M-1 0l-10-6v12z', 'hollow'],
  diamond: [DIAMOND, 'solid'],
  'hollow-diamond': [DIAMOND, 'hollow'],
}

/**
 * Replaces the marks at the ends of the library's lines, which `pattern` finds in the order of `ends`. It has no
 * crosses or dots, marks only one end of some lines, and draws marks at a line's start backwards.
 */
export function withLineEnds(svg: string, pattern: RegExp, ends: readonly LineEnds[]): string {
  const markers = new Map<string, string>()
  function reference(end: LineEnd | undefined, side: string, color: string): string {
    if (!end) return ''
    const id = `${end}-${color.replace(/\W/g, '')}`
    const [path, kind] = SHAPES[end]
    const fill = { solid: color, hollow: 'var(--bg)', none: 'none' }[kind]
    const shape = `<path d="${path}" fill="${fill}" stroke="${color}" stroke-linejoin="round"/>`
    markers.set(
      id,
      `<marker id="${id}" markerUnits="userSpaceOnUse" overflow="visible" orient="auto-start-reverse">${shape}</marker>`,
    )
    return ` marker-${side}="url(#${id})"`
  }

  let index = 0
  const marked = svg.replace(pattern, (line) => {
    const { start, end } = ends[index++] ?? {}
    const color = / stroke="([^"]+)"/.exec(line)?.[1] ?? 'var(--_line)'
    return (
      line.replace(/ marker-\w+="[^"]*"| \/>/g, '') +
      `${reference(start, 'start', color)}${reference(end, 'end', color)} />`
    )
  })
  return marked.replace('</defs>', `${[...markers.values()].join('')}</defs>`)
}
