import { expect, test } from 'vitest'
import { STAND_INS } from '../../../src/assets/code/stand-in-grammars.ts'
import { tokenize } from '../../../src/assets/code/tokenize.ts'
import withheld from '../../../src/assets/code/withheld.json' with { type: 'json' }

// As github-light has them.
const KINDS = {
  '#d73a49': 'keyword',
  '#6a737d': 'comment',
  '#032f62': 'string',
  '#005cc5': 'constant',
  '#6f42c1': 'name',
}

test('every withheld grammar has a stand-in', () => {
  expect(Object.keys(STAND_INS)).toEqual(withheld.grammars)
})

test.each([
  ['ada', `BEGIN Put ("a\\"); X := A'Last; -- note`, { BEGIN: 'keyword', '"a': 'string', note: 'comment' }],
  ['ahk2', 'return "a" ; note', { return: 'keyword', note: 'comment' }],
  ['bird', 'protocol bgp { import all; } # note', { protocol: 'keyword', all: 'constant', note: 'comment' }],
  ['dax', 'VAR x = SUM(T[Cost]) // note', { VAR: 'keyword', SUM: 'name', Cost: 'constant' }],
  ['dream-maker', 'var/x = "a" // note', { var: 'keyword', note: 'comment' }],
  ['glsl', 'void main() { vec3 a; } // vec2', { vec3: 'keyword', main: 'name', vec2: 'comment' }],
  ['cpp', 'auto s = R"glsl(uniform vec3 a;)glsl";', { uniform: 'keyword' }],
  ['gnuplot', "plot sin(x), 'a#b' # note", { plot: 'keyword', 'a#b': 'string', note: 'comment' }],
  ['hcl', 'a = <<EOT\n# text\nEOT\nb = true', { text: 'string', true: 'constant' }],
  ['tf', 'resource "a" {\n b = "${f("x")} end" # note', { resource: 'name', end: 'string', note: 'comment' }],
  ['nginx', 'location /a#b { listen 80; } # note', { listen: 'keyword', 80: 'constant', note: 'comment' }],
  ['org', '#+TITLE: A\n* Head\n# note', { TITLE: 'keyword', Head: 'constant', note: 'comment' }],
  ['racket', '#lang racket\n(define x "a") ; note', { lang: 'keyword', define: 'keyword', note: 'comment' }],
  ['rel', 'def a = 1 // note', { def: 'keyword', note: 'comment' }],
  ['tcl', 'proc add {} { puts $sum } ;# note', { proc: 'keyword', add: 'name', puts: 'constant' }],
])('colours %s', async (language, text, expected) => {
  const { blocks } = await tokenize({
    blocks: [{ language, text }],
    theme: 'github-light',
    maxLineLength: 999,
  })
  const lines = blocks[0]!
  expect(lines.map((line) => line.map((token) => token.text).join('')).join('\n')).toBe(text)
  const kindOf = (word: string) => KINDS[lines.flat().find((token) => token.text.includes(word))?.color]
  expect(Object.fromEntries(Object.keys(expected).map((word) => [word, kindOf(word)]))).toEqual(expected)
})
