import { expect, it } from 'vitest'
import { buildOutline } from '../../src/layout/outline.ts'
import { contentsEntries } from '../../src/layout/pages/contents.ts'
import { read } from './sketch.ts'

const design = { numberHeadings: true, titleBlock: false, metadata: {}, toc: { depth: 3 } }

it.each([
  ['# Preface {-}\n# Thanks {.unnumbered .unlisted}\n# Method', ['Preface', '1 Method']],
  ['# A\n## B\n# Notes {-}\n## C\n# D', ['1 A', '1.1 B', 'Notes', 'C', '2 D']],
  ['# One {-}\n## A\n# Two {-}\n## B\n### C', ['One', '1 A', 'Two', '2 B', '2.1 C']],
  ['## A {.unlisted}\n## B', ['2 B']],
])('numbers and lists %j', async (markdown, labels) => {
  const outline = buildOutline({ type: 'document', children: (await read(markdown)).blocks }, design)
  expect(contentsEntries({ outline, design }).map(({ label }) => label)).toEqual(labels)
})
