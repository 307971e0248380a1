import { limitHint } from '../../diagnostics/limits.ts'
import { throwIfAborted } from '../../diagnostics/markset-error.ts'
import type { Warning } from '../../diagnostics/warning.ts'
import type { Diagram } from '../../document/model.ts'
import type { Drawing } from '../../graphics/graphic.ts'
import type { FontSpec } from '../../theme/values/font-spec.ts'
import type { AssetContext } from '../assets.ts'
import { DiagramError, DiagramSizeError, kindOf, readSource } from './diagram-source.ts'
import type { DiagramColors } from './palette.ts'

export interface DiagramOptions {
  readonly colors: DiagramColors
  /** Of the body text. */
  readonly font: FontSpec
  /** Of the column. Labels wrap to suit it, but a drawing may still be wider. */
  readonly width: number
}

// A short source can make a great many edges (`a & b & c --> d & e & f`), and they are what takes time to place.
// At the default size this allows 500, as Mermaid does.
const CHARACTERS_PER_PART = 40
const MIN_PARTS = 50

const SHOWN_AS_SOURCE = 'the diagram is shown as source'

function invalidDiagram({ place }: Diagram, error: unknown): Warning {
  const known = error instanceof DiagramError
  // The source starts on the line after the fence.
  const line =
    known && error.line !== undefined && place.line !== undefined ? place.line + error.line : undefined
  return {
    ...place,
    code: 'invalid-diagram',
    message: `${SHOWN_AS_SOURCE}: ${known ? error.message : 'it could not be laid out'}${line ? ` (line ${line})` : ''}`,
    hint: 'correct or simplify the Mermaid, or include the diagram as an image',
  }
}

function unsupportedKind({ place }: Diagram, keyword: string): Warning {
  return {
    ...place,
    code: 'unsupported-diagram',
    message: `${SHOWN_AS_SOURCE}: the kind "${keyword.slice(0, 40)}" is not supported`,
    hint: 'flowcharts, XY charts and sequence, state, class and ER diagrams are drawn; include others as images',
  }
}

export async function drawDiagrams(
  diagrams: readonly Diagram[],
  options: DiagramOptions,
  { shaper, limits, warn, signal, pause }: Omit<AssetContext, 'resources' | 'decoders'>,
): Promise<Map<Diagram, Drawing>> {
  const drawings = new Map<Diagram, Drawing>()
  if (diagrams.length === 0) return drawings
  const maxParts = Math.max(MIN_PARTS, Math.floor(limits.diagramSize / CHARACTERS_PER_PART))

  const tooLarge = ({ place }: Diagram, excess: string): Warning => ({
    ...place,
    code: 'limit-exceeded',
    message: `${SHOWN_AS_SOURCE}: it has ${excess}; limits.diagramSize is ${limits.diagramSize}`,
    hint: limitHint('diagramSize'),
  })

  async function draw(diagram: Diagram): Promise<Drawing | Warning> {
    const { source, place } = diagram
    if (source.length > limits.diagramSize) return tooLarge(diagram, `${source.length} characters`)
    try {
      const read = readSource(source)
      if (!read.keyword) throw new DiagramError('it is empty')
      const kind = kindOf(read)
      if (!kind) return unsupportedKind(diagram, read.keyword)
      const { drawDiagram } = await import('./draw-diagram.ts')
      return await drawDiagram(kind, read, { ...options, shaper, place, maxParts })
    } catch (error) {
      if (error instanceof DiagramSizeError) return tooLarge(diagram, error.message)
      return invalidDiagram(diagram, error)
    }
  }

  const repeats = new Map<string, Drawing>()
  for (const diagram of diagrams) {
    await pause?.()
    throwIfAborted(signal)
    const result = repeats.get(diagram.source) ?? (await draw(diagram))
    if ('code' in result) warn(result)
    else {
      drawings.set(diagram, result)
      repeats.set(diagram.source, result)
    }
  }
  return drawings
}
