import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { FENCE_LINE, tryToDraw } from './draw.ts'

const names = (prefix: string, count: number) => Array.from({ length: count }, (_, index) => prefix + index)

describe('a diagram with an error', () => {
  it.each([
    ['graph TD\na --> b\nb -> c\nc --> d', 3, '"b -> c" is not understood'],
    ['---\ntitle: T\n---\n%% one\n\ngraph TD\n%% two\n\na --> b\n\nb -> c', 11, '"b -> c"'],
    ['%%{init: {\n"theme": "dark"\n}}%%\nsequenceDiagram\na->>b: c\nwhat now\na->>b: c', 6, '"what now"'],
    ['pie\n%% one\n"a": 1\nb b b', 4, '"b b b"'],
    ['graph TD\nsubgraph s\na', 3, 'ends too early'],
    ['---\ntitle: a\n  b: c\n---\npie', 3, 'front matter'],
  ])('is shown as source, with a warning at its line: %s', async (source, line, cause) => {
    expect(await tryToDraw(source)).toMatchObject({
      drawing: undefined,
      warnings: [
        { code: 'invalid-diagram', line: FENCE_LINE + line, message: expect.stringContaining(cause) },
      ],
    })
  })

  it('gets a drawing or a warning, however it is cut and mixed', async () => {
    const start = fc.constantFrom(
      'graph TD',
      'sequenceDiagram',
      'classDiagram',
      'gantt',
      'pie',
      'mindmap',
      '---',
    )
    const piece = fc.constantFrom(
      '\n',
      'a',
      'b',
      ' --> ',
      '->>',
      ': ',
      '"',
      '[',
      ']',
      '<b>',
      '1',
      '%%',
      '{',
      'end',
    )
    await fc.assert(
      fc.asyncProperty(start, fc.array(piece, { maxLength: 8 }), async (first, rest) => {
        const { drawing, warnings } = await tryToDraw(`${first}\n${rest.join('')}`)
        expect(drawing ? Number.isFinite(drawing.width) : warnings.length === 1).toBe(true)
      }),
      { seed: 1, numRuns: 40 },
    )
  })
})

describe('a diagram that is not drawn', () => {
  it.each([
    ['mermaid', '%% only a remark', 'invalid-diagram', 'empty'],
    ['mermaid', 'zenuml\na.b()', 'unsupported-diagram', '"zenuml"'],
    ['plantuml', 'a -> b', 'unsupported-diagram', '"plantuml"'],
    ['mermaid', `graph TD\na[${'x'.repeat(20_000)}]`, 'limit-exceeded', 'limits.diagramSize'],
    [
      'mermaid',
      `graph TD\n${names('a', 30).join(' & ')} --> ${names('b', 30).join(' & ')}`,
      'limit-exceeded',
      'edges',
    ],
    [
      'mermaid',
      `graph TD\n${names('a', 15).join(' & ')} --> ${names('b', 15).join(' & ')}`,
      'limit-exceeded',
      '225 edges',
    ],
    ['mermaid', 'block-beta\na space:99999999', 'limit-exceeded', 'spaces'],
    [
      'dot',
      `digraph { {${names('a', 30).join(' ')}} -> {${names('b', 30).join(' ')}} }`,
      'limit-exceeded',
      '900 edges',
    ],
    [
      'mermaid',
      '---\nconfig: { look: handDrawn, flowchart: { padding: 1e8 } }\n---\ngraph TD\na',
      'limit-exceeded',
      'too much',
    ],
    ['mermaid', `---\na: &a 1\nb: [${Array(30).fill('*a')}]\n---\npie`, 'invalid-diagram', 'aliases'],
    ['dot', 'digraph { a -> b [minlen=99999] }', 'limit-exceeded', 'minlen'],
  ])('says why: %s, case %#', async (language, source, code, cause) => {
    expect(await tryToDraw(source, { language })).toMatchObject({
      drawing: undefined,
      warnings: [{ code, message: expect.stringContaining(cause) }],
    })
  })
})

describe('a diagram that needs a plugin for a part', () => {
  it.each([
    ['graph TD\na[fa:fa-car Car]', 'fa:fa-car'],
    ['architecture-beta\nservice a(logos:aws-s3)[A]', 'logos'],
    ['---\nconfig: { layout: elk }\n---\ngraph TD\na', '"elk"'],
  ])('is drawn without it, and says so: %s', async (source, name) => {
    const { drawing, warnings } = await tryToDraw(source)
    expect(drawing).toBeDefined()
    expect(warnings).toMatchObject([{ code: 'incomplete-diagram', message: expect.stringContaining(name) }])
  })
})
