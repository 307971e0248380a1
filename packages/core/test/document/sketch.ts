import { DEFAULT_LIMITS } from '../../src/diagnostics/limits.ts'
import type { Warning } from '../../src/diagnostics/warning.ts'
import type { Block, Inline, Marks, TableCell } from '../../src/document/model.ts'
import { readDocument, type ReadOptions } from '../../src/document/read-document.ts'
import type { Source } from '../../src/document/source.ts'

export interface Result {
  readonly blocks: readonly Block[]
  readonly warnings: readonly Warning[]
  /** The document on one line: `p(a ‹bold:b›) rule`. */
  readonly sketch: string
}

export async function read(
  input: string | readonly Source[],
  options: Partial<ReadOptions> = {},
): Promise<Result> {
  const warnings: Warning[] = []
  const { children } = await readDocument(typeof input === 'string' ? [{ markdown: input }] : input, {
    flavor: 'extended',
    smartPunctuation: false,
    limits: DEFAULT_LIMITS,
    warn: (warning) => warnings.push(warning),
    ...options,
  })
  return { blocks: children, warnings, sketch: sketchBlocks(children) }
}

/** The sketch of a document that must give no warning. */
export async function sketch(
  input: string | readonly Source[],
  options?: Partial<ReadOptions>,
): Promise<string> {
  const result = await read(input, options)
  if (result.warnings[0]) throw new Error(`unexpected warning: ${result.warnings[0].message}`)
  return result.sketch
}

function sketchBlocks(blocks: readonly Block[]): string {
  return blocks.map(sketchBlock).join(' ')
}

function sketchBlock(block: Block): string {
  const [name, details, content] = partsOf(block)
  const anchors = (block.anchors ?? []).map((anchor) => `#${anchor}`)
  return (
    name +
    bracketed([...details, block.align, block.dir, ...anchors]) +
    (content === undefined ? '' : `(${content})`)
  )
}

function partsOf(block: Block): [name: string, details: unknown[], content?: string] {
  switch (block.type) {
    case 'paragraph':
      return ['p', [], sketchInlines(block.children)]
    case 'heading':
      return [`h${block.level}`, [block.id], sketchInlines(block.children)]
    case 'code':
      return ['code', [block.language], block.styledLines?.map(sketchInlines).join('\n') ?? block.text]
    case 'quote':
      return ['quote', [], sketchBlocks(block.children)]
    case 'callout':
      return [block.name, [block.title && `"${sketchInlines(block.title)}"`], sketchBlocks(block.children)]
    case 'list': {
      const items = block.items.map(
        ({ number, checked, children }) =>
          (number === undefined ? '' : `${number}.`) +
          (checked === undefined ? '' : checked ? '☑' : '☐') +
          sketchBlocks(children),
      )
      return ['list', [block.numbering, !block.tight && 'loose'], items.join(', ')]
    }
    case 'definitionList': {
      const items = block.items.map(
        ({ terms, descriptions }) =>
          `${terms.map(sketchInlines).join(' & ')}: ${descriptions.map(sketchBlocks).join(' & ')}`,
      )
      return ['terms', [], items.join(', ')]
    }
    case 'table': {
      const rows = block.rows.map((row) => row.map(sketchCell).join('|'))
      return [
        'table',
        [`head=${block.headRowCount}`, block.caption && `"${sketchInlines(block.caption)}"`],
        rows.join(' / '),
      ]
    }
    case 'figure':
      return ['figure', [block.caption && `"${sketchInlines(block.caption)}"`], sketchBlocks(block.children)]
    case 'math':
      return ['math', [], block.formula.tex]
    case 'diagram':
      return ['diagram', [], block.source]
    case 'group': {
      const width = block.width && block.width.value + block.width.unit
      return [
        'group',
        [block.background, width, block.keepTogether && 'together', block.keepWithNext && 'withNext'],
        sketchBlocks(block.children),
      ]
    }
    case 'pageBreak':
      return [block.chapter ? 'chapter' : 'pageBreak', []]
    case 'rule':
    case 'contents':
      return [block.type, []]
  }
}

function sketchCell({ columnSpan, rowSpan, align, background, children }: TableCell): string {
  const [only] = children
  const content =
    children.length === 1 && only?.type === 'paragraph'
      ? sketchInlines(only.children)
      : sketchBlocks(children)
  return bracketed([columnSpan * rowSpan > 1 && `${columnSpan}x${rowSpan}`, align, background]) + content
}

function bracketed(details: readonly unknown[]): string {
  const given = details.filter(Boolean)
  return given.length > 0 ? `[${given.join(' ')}]` : ''
}

function sketchInlines(inlines: readonly Inline[]): string {
  return inlines
    .map((inline) => ('marks' in inline ? marked(sketchInline(inline), inline.marks) : sketchInline(inline)))
    .join('')
}

function sketchInline(inline: Inline): string {
  switch (inline.type) {
    case 'text':
      return inline.text
    case 'break':
      return '⏎'
    case 'anchor':
      return `⚓${inline.name}⚓`
    case 'checkbox':
      return inline.checked ? '☑' : '☐'
    case 'formula':
      return `⟦${inline.tex}⟧`
    case 'footnoteReference':
      return `^${inline.note.number}{${sketchBlocks(inline.note.children)}}`
    case 'image': {
      const { source, darkSource, width, height } = inline
      const dark = darkSource?.kind === 'url' && `dark=${darkSource.url}`
      const size = [width && `w=${width.value}${width.unit}`, height && `h=${height.value}${height.unit}`]
      return `img${bracketed([source.kind === 'url' ? source.url : source.markup, inline.alt, ...size, inline.float, dark])}`
    }
  }
}

function marked(content: string, { link, ...marks }: Marks): string {
  const names = Object.entries(marks).map(([name, value]) => (value === true ? name : `${name}=${value}`))
  if (link)
    names.push(link.target.kind === 'internal' ? `to=${link.target.anchor}` : `url=${link.target.url}`)
  return names.length > 0 ? `‹${names.join(' ').replace('weight=700', 'bold')}:${content}›` : content
}
