import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { draw, FENCE_LINE, tryToDraw } from './draw.ts'

const SHOWN: readonly (readonly [behaviour: string, source: string, labels: readonly string[]])[] = [
  [
    'a title from front matter',
    '---\ntitle: Map\n---\n%%{init: {\n"a": 1}}%%\n%% remark\ngraph\none',
    ['Map', 'one'],
  ],
  ['statements between semicolons', 'graph LR; one-->two;two-->x-ray; %% remark', ['one', 'two', 'x-ray']],
  ['brackets inside quotes', 'graph TD\na["f(x)[0]; y"] -->|"a|b"| b("c)")', ['f(x)[0]; y', 'a|b', 'c)']],
  ['entities and generics', 'graph TD\na[#quot;A#quot; &amp; #9829;<br/>List<T>]', ['"A" & ♥', 'List<T>']],
  ['ids in any script', 'flowchart TD\n用户 --> café --> a.b', ['用户', 'café', 'a.b']],
  ['a label given after its node', 'graph TD\na --> b\nb[later]', ['later']],
  [
    'every kind of link',
    'graph TD\na--yes-->b-. two .->c==three==>d--oe---->f<-->g~~~h--xi',
    ['yes', 'two', 'three', 'i'],
  ],
  [
    'newer shapes',
    'flowchart TD\na@{ shape: doc, label: "Report" } e1@--> b[/in/]\ne1@{ animate: true }',
    ['Report', 'in'],
  ],
  ['Markdown strings', 'graph TD\na["`**bold**\nnext`"]', ['bold next']],
  [
    'empty and repeated subgraphs',
    'graph TD\nsubgraph s[One]\na\nend\nsubgraph s[One]\nb\nend\nsubgraph Two words\nend',
    ['One', 'Two words', 'a', 'b'],
  ],
  [
    'states with notes',
    'stateDiagram-v2\n[*] --> a: go\na: first\na: second\nnote left of a\nsome\nlines\nend note',
    ['go', 'first second', 'some lines'],
  ],
  [
    'composite states',
    'stateDiagram\nx --> c\nstate "Outer" as c {\nstate d {\n[*] --> e\n}\nd --> f\n}\nstate k <<fork>>',
    ['Outer', 'd', 'e', 'f', 'fork'],
  ],
  [
    'a note before any message',
    'sequenceDiagram\nNote over A,B: first\nA->>B: hi; there; B-->>A: back',
    ['first', 'hi; there', 'back'],
  ],
  [
    'numbered messages',
    'sequenceDiagram\nautonumber 5 5\nweb-app->>db-x: a\ndb-x--xweb-app: b',
    ['5. a', '10. b', 'web-app', 'db-x'],
  ],
  [
    'names that start like keywords',
    'sequenceDiagram\nalternate->>loopback: a\nandy<<->>option: b',
    ['alternate', 'loopback', 'andy', 'option'],
  ],
  [
    'boxes and blocks',
    'sequenceDiagram\ntitle: Plan\nbox Aqua Team\nactor A as Ann Lee\nend\ncritical up\nA-)A: x\noption down\nend',
    ['Plan', 'Team', 'Ann Lee', 'up', 'down'],
  ],
  [
    'members as written',
    'classDiagram\nclass A~T~ {\nname: String\n+get(List~int~ a) T$\n}\n<<enum>> A\nB <<service>>',
    ['A<T>', 'name: String', '+get(List<int> a): T', 'enum', 'service'],
  ],
  [
    'relations, notes and namespaces',
    'classDiagram\nnamespace N {\nclass A\n}\nA"1"<|..|>"many"B:uses\nnote for B "mind"',
    ['N::A', '1', 'many', 'uses', 'mind'],
  ],
  [
    'every cardinality',
    'erDiagram\nA }o--o| B : has\n"C D" one or more to zero or one E : "is in"',
    ['A', 'B', 'has', 'C D', 'is in'],
  ],
  [
    'aliases and comments',
    'erDiagram\np[Person] { decimal(8,2) pay PK, FK "per day" }',
    ['Person', 'decimal(8,2)', 'pay (per day)', 'PK,FK'],
  ],
  [
    'a chart',
    'xychart-beta\ntitle Q & A\nx-axis Month ["a, b", c]\ny-axis 0 --> 9\nbar "Sold" [1, 2]',
    ['Q & A', 'Month', 'a, b', 'Sold'],
  ],
]

describe('a diagram', () => {
  it.each(SHOWN)('shows %s', async (_, source, labels) => {
    const { text } = await draw(source)
    expect(labels.filter((label) => !text.includes(label.replaceAll(' ', '')))).toEqual([])
  })

  it('shows nothing of comments, styles, clicks and background colours', async () => {
    const flowchart =
      'graph TD\naccTitle: x\na:::big %% x\nclassDef big fill:rgb(1,2,3);\nclick a href "https://example.com"'
    expect((await draw(flowchart)).text).toBe('a')
    expect((await draw('sequenceDiagram\nrect rgb(1, 2, 3)\na->>a: b\nend')).text).toBe('ba')
    expect((await draw('erDiagram\nA')).text).toBe('A')
  })
})

describe('a diagram that cannot be drawn whole', () => {
  const nodes = (prefix: string, count: number): string =>
    Array.from({ length: count }, (_, index) => prefix + index).join(' & ')

  it.each([
    ['pie\n"a": 1', 'unsupported-diagram', 'the kind "pie"'],
    ['%% only a remark', 'invalid-diagram', 'empty'],
    ['graph TD\na --> b\nb -> c', 'invalid-diagram', `"b -> c" is not understood (line ${FENCE_LINE + 3})`],
    ['graph TD\nsubgraph s\na', 'invalid-diagram', '"subgraph s" is never closed'],
    ['sequenceDiagram\nloop x\na->>b: c', 'invalid-diagram', 'never closed'],
    ['stateDiagram\na -> b', 'invalid-diagram', 'not understood'],
    ['classDiagram\nA => B', 'invalid-diagram', 'not understood'],
    ['erDiagram\nA {\nlonely\n}', 'invalid-diagram', 'not understood'],
    ['xychart-beta\nbar [1, two]', 'invalid-diagram', 'not understood'],
    [`graph TD\na[${'x'.repeat(20_000)}]`, 'limit-exceeded', 'limits.diagramSize'],
    [`graph TD\n${nodes('a', 200)} --> ${nodes('b', 200)}`, 'limit-exceeded', 'too many edges'],
    [`graph TD\n${nodes('a', 20)} --> ${nodes('b', 20)}`, 'limit-exceeded', '400 edges between 40 nodes'],
  ])('is left out with a warning (%#)', async (source, code, cause) => {
    const { drawing, warnings } = await tryToDraw(source)
    expect(drawing).toBeUndefined()
    expect(warnings).toMatchObject([{ code, line: FENCE_LINE }])
    expect(warnings[0]?.message).toContain(cause)
  })

  it('gets a warning that names a cause, however its source is damaged', async () => {
    const damage = fc.constantFrom(
      '',
      '"',
      '[',
      ')',
      '{',
      '}',
      '\n',
      ';',
      '-->',
      ':',
      '<',
      '&',
      '$&',
      '\nend\n',
      '%%',
    )
    const damaged = fc
      .tuple(fc.constantFrom(...SHOWN), fc.nat(), fc.nat(3), damage)
      .map(([[, source], at, cut, text]) => {
        return source.slice(0, at % source.length) + text + source.slice((at % source.length) + cut)
      })
    await fc.assert(
      fc.asyncProperty(damaged, async (source) => {
        const { drawing, warnings } = await tryToDraw(source)
        expect(warnings).toHaveLength(drawing ? 0 : 1)
        if (drawing) expect(drawing.width * drawing.height).toBeGreaterThan(0)
        else expect(warnings[0]?.message).not.toMatch(/could not be|would lack/)
      }),
      { seed: 4, numRuns: 150 },
    )
  })
})
