import type { Element } from 'domhandler'
import { BLACK } from '../../graphics/color.ts'
import type { GlyphRun } from '../../graphics/glyph-run.ts'
import type { Graphic } from '../../graphics/graphic.ts'
import type { Matrix, Rect } from '../../graphics/path.ts'
import { shapeLabel } from '../../text/shape-label.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import { enterDefinition, lengthIn, linked, readerOf, transformed, type Frame } from './frame.ts'
import { boundingBox, measurePath } from './geometry.ts'
import { multiply, rotation, transformPath, translation } from './matrix.ts'
import { parsePathData, shapePath } from './shapes.ts'
import { fontOf } from './svg-font.ts'
import { paintRun, reportMissingGlyphs } from './text-paint.ts'
import { textPieces, type Owner, type TextPiece } from './text-pieces.ts'
import { aroundPoint, parseLength, parseShare, parseTransform } from './values.ts'

/** A piece on its way to its place. */
interface SetPiece {
  readonly piece: TextPiece
  /** From left to right, with no gaps. */
  runs: readonly GlyphRun[]
  /** Of its glyphs' widths, by `textLength`. */
  stretch: number
  /** From the position given down to the alphabetic baseline. */
  readonly drop: number
  x: number
  y: number
}

const MIN_FONT_SIZE = 1e-6

export function drawText(element: Element, frame: Frame): Graphic[] {
  const pieces = textPieces(element, frame)
    .filter((piece) => piece.frame.style.fontSize > MIN_FONT_SIZE)
    .map(shapePiece)
  for (const [owner, owned] of groupByOwner(pieces)) fitTextLength(owned, owner)
  positionChunks(pieces)

  const box = boundingBox(
    pieces.flatMap((set) => placeRuns(set, (run, x) => [{ kind: 'text', x, y: set.y, run, color: BLACK }])),
  )
  return pieces.flatMap((set) => {
    const guide = guideOf(set.piece)
    return (guide && drawAlongPath(set, guide)) ?? drawStraight(set, box)
  })
}

function shapePiece(piece: TextPiece): SetPiece {
  const { frame } = piece
  const font = fontOf(frame)
  const letterSpacing = lengthIn(frame, frame.style.inherited('letter-spacing'), 'x')
  const label = shapeLabel(
    piece.text,
    { font, letterSpacing },
    frame.svg.shaper,
    isRightToLeft(frame) ? 'rtl' : 'ltr',
  )
  const runs = label.runs.map(({ run }) => run)
  for (const run of runs) reportMissingGlyphs(run, frame)
  return { piece, runs, stretch: 1, drop: baselineDrop(font, frame) - piece.rise, x: 0, y: 0 }
}

function isRightToLeft({ style }: Frame): boolean {
  return style.inherited('direction') === 'rtl'
}

function baselineDrop(font: FontSpec, { style, svg }: Frame): number {
  const own = style.own('alignment-baseline')
  const baseline = own === undefined || own === 'auto' ? style.inherited('dominant-baseline') : own
  if (baseline === undefined) return 0
  const { ascent, descent, xHeight, capHeight } = svg.shaper.metrics(font)
  if (baseline === 'middle') return (font.size * xHeight) / 2
  if (baseline === 'central') return (font.size * (ascent - descent)) / 2
  if (baseline === 'mathematical') return (font.size * ascent) / 2
  if (baseline === 'hanging') return font.size * capHeight
  if (/before-edge|text-top/.test(baseline)) return font.size * ascent
  return /after-edge|text-bottom|ideographic/.test(baseline) ? -font.size * descent : 0
}

function widthOf({ runs, stretch }: SetPiece): number {
  return runs.reduce((sum, run) => sum + run.width, 0) * stretch
}

/** The pieces of each element that has a `textLength`, inner elements first. */
function groupByOwner(pieces: readonly SetPiece[]): [Owner, SetPiece[]][] {
  const groups = new Map<Owner, SetPiece[]>()
  for (const set of pieces) {
    for (const owner of set.piece.owners.filter(({ element }) => 'textLength' in element.attribs)) {
      const group = groups.get(owner) ?? []
      group.push(set)
      groups.set(owner, group)
    }
  }
  return [...groups].reverse()
}

function fitTextLength(pieces: readonly SetPiece[], { element, frame }: Owner): void {
  const wanted = lengthIn(frame, element.attribs.textLength, 'x') ?? 0
  const natural = pieces.reduce((sum, set) => sum + widthOf(set), 0)
  const gaps =
    pieces.flatMap(({ runs }) => runs.flatMap(({ glyphs }) => glyphs)).filter(({ advance }) => advance > 0)
      .length - 1
  if (wanted <= 0 || natural <= 0) return
  // Closing up would make letters touch, so text that is too wide is narrowed instead.
  if (element.attribs.lengthAdjust === 'spacingAndGlyphs' || wanted < natural) {
    for (const set of pieces) set.stretch *= wanted / natural
    return
  }
  let gapsLeft = gaps
  for (const set of pieces) {
    const extra = (wanted - natural) / gaps / set.stretch
    set.runs = set.runs.map((run) => {
      const glyphs = run.glyphs.map((glyph) =>
        glyph.advance > 0 && gapsLeft-- > 0 ? { ...glyph, advance: glyph.advance + extra / run.size } : glyph,
      )
      return { ...run, glyphs, width: glyphs.reduce((sum, { advance }) => sum + advance, 0) * run.size }
    })
  }
}

function pathOwner({ owners }: TextPiece): Owner | undefined {
  return owners.find(({ element }) => element.name === 'textPath')
}

/** Each absolute position starts a chunk, and `text-anchor` aligns each chunk as a whole. */
function positionChunks(pieces: readonly SetPiece[]): void {
  const chunks: SetPiece[][] = []
  let [x, y] = [0, 0]
  let guide: Owner | undefined
  for (const set of pieces) {
    const { piece } = set
    const entersPath = pathOwner(piece) !== guide
    guide = pathOwner(piece)
    if (entersPath) [x, y] = [0, 0]
    if (chunks.length === 0 || entersPath || piece.x !== undefined || piece.y !== undefined) chunks.push([])
    chunks.at(-1)?.push(set)
    const start = (piece.x ?? x) + piece.dx
    x = start + (isRightToLeft(piece.frame) ? -widthOf(set) : widthOf(set))
    y = (guide ? y : (piece.y ?? y)) + piece.dy
    set.x = Math.min(start, x)
    set.y = y + set.drop
  }
  for (const chunk of chunks) {
    const frame = chunk[0]?.piece.frame
    const anchor = frame?.style.inherited('text-anchor')
    if (!frame || (anchor !== 'middle' && anchor !== 'end')) continue
    const left = chunk.reduce((least, set) => Math.min(least, set.x), Infinity)
    const right = chunk.reduce((most, set) => Math.max(most, set.x + widthOf(set)), -Infinity)
    const shift = (right - left) * (anchor === 'middle' ? 0.5 : 1) * (isRightToLeft(frame) ? 1 : -1)
    for (const set of chunk) set.x += shift
  }
}

function placeRuns({ runs, x }: SetPiece, draw: (run: GlyphRun, x: number) => Graphic[]): Graphic[] {
  let pen = x
  return runs.flatMap((run) => {
    pen += run.width
    return draw(run, pen - run.width)
  })
}

function drawStraight(set: SetPiece, box: Rect | undefined): Graphic[] {
  const { piece, stretch, x, y } = set
  const draw = (frame: Frame): Graphic[] =>
    faded(
      placeRuns(set, (run, left) => paintRun(run, left, y, frame, box)),
      piece,
    )
  if (stretch === 1 && piece.rotate === 0) return draw(piece.frame)
  const matrix = multiply(rotation((piece.rotate * Math.PI) / 180), [stretch, 0, 0, 1, 0, 0])
  return transformed(aroundPoint(matrix, x, y), piece.frame, draw)
}

/** The opacity of the `text` element itself is applied with its other effects. */
function faded(children: Graphic[], { owners }: TextPiece): Graphic[] {
  const opacity = owners.slice(1).reduce((all, { frame }) => all * parseShare(frame.style.own('opacity')), 1)
  return opacity === 1 ? children : [{ kind: 'group', opacity, children }]
}

type Guide = ReturnType<typeof measurePath> & { readonly offset: number }

/** Without a path to follow, the text is set straight so that it is not lost. */
function guideOf(piece: TextPiece): Guide | undefined {
  const owner = pathOwner(piece)
  if (!owner) return undefined
  const { element, frame } = owner
  const target = linked(element, frame)
  const shape = target && shapePath(target.name, readerOf(enterDefinition(target, frame)))
  const path = shape
    ? transformPath(parseTransform(target.attribs.transform), shape)
    : parsePathData(element.attribs.path ?? '')
  frame.svg.spend(path.length)
  const measured = measurePath(path)
  const offset = parseLength(element.attribs.startOffset, measured.length, frame.style.fontSize) ?? 0
  return measured.length > 0 ? { ...measured, offset } : undefined
}

function drawAlongPath(set: SetPiece, { segments, offset }: Guide): Graphic[] {
  let pen = set.x + offset
  let index = 0
  return set.runs.flatMap((run) =>
    run.glyphs.flatMap((glyph) => {
      const width = glyph.advance * run.size
      const middle = pen + (width * set.stretch) / 2
      pen += width * set.stretch
      while ((segments[index + 1]?.start ?? Infinity) <= middle) index++
      const segment = segments[index]
      if (!segment) return []
      const { from, to, start } = segment
      const along: Matrix = multiply(
        translation(...from),
        rotation(Math.atan2(to[1] - from[1], to[0] - from[0])),
      )
      return transformed(multiply(along, translation(middle - start, 0)), set.piece.frame, (frame) =>
        paintRun({ ...run, glyphs: [glyph], width }, -width / 2, set.y, frame),
      )
    }),
  )
}
