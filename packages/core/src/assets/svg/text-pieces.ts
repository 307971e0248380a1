import { isTag, type Element } from 'domhandler'
import { enter, lengthIn, wholeOf, type Frame } from './frame.ts'
import { characterData } from './parse-svg.ts'
import type { Axis } from './shapes.ts'
import { parseLengths, parseNumbers } from './values.ts'

/** Characters of one style that follow each other with no move between them. */
export interface TextPiece {
  text: string
  readonly frame: Frame
  /** The `text` element, then each `tspan` or `textPath` down to this piece. */
  readonly owners: readonly Owner[]
  readonly x?: number
  readonly y?: number
  readonly dx: number
  readonly dy: number
  /** In degrees. */
  readonly rotate: number
  /** Of the baseline, upwards. */
  readonly rise: number
}

export interface Owner {
  readonly element: Element
  readonly frame: Frame
  /** The values of its position attributes, one for each character from `start` on. */
  readonly lists: Readonly<Record<'x' | 'y' | 'dx' | 'dy' | 'rotate', readonly number[]>>
  readonly start: number
}

const INLINE_ELEMENTS = ['tspan', 'textPath', 'a']
const CHARACTERS_PER_UNIT = 10

/** Collapses white space, and cuts the text wherever its style changes or a character has its own position. */
export function textPieces(text: Element, textFrame: Frame): TextPiece[] {
  const pieces: TextPiece[] = []
  let count = 0
  let afterSpace = true

  function addCharacters(characters: string, frame: Frame, owners: readonly Owner[], rise: number): void {
    frame.svg.spend(characters.length / CHARACTERS_PER_UNIT)
    const keepsSpaces = preservesSpaces(frame)
    let piece: TextPiece | undefined
    for (const character of changeCase(characters, frame)
      .normalize('NFC')
      .replace(/[\t\r\n]/g, ' ')) {
      if (character === ' ' && afterSpace && !keepsSpaces) continue
      afterSpace = character === ' '
      const value = (name: 'x' | 'y' | 'dx' | 'dy'): number | undefined => {
        const owner = owners.findLast(({ lists, start }) => count - start < lists[name].length)
        return owner?.lists[name][count - owner.start]
      }
      const turned = owners.findLast(({ lists }) => lists.rotate.length > 0)
      const rotate = turned?.lists.rotate[count - turned.start] ?? turned?.lists.rotate.at(-1) ?? 0
      const [x, y, dx = 0, dy = 0] = [value('x'), value('y'), value('dx'), value('dy')]
      const moves =
        x !== undefined || y !== undefined || dx !== 0 || dy !== 0 || rotate !== 0 || piece?.rotate
      if (piece && (!moves || /\p{M}/u.test(character))) piece.text += character
      else pieces.push((piece = { text: character, frame, owners, x, y, dx, dy, rotate, rise }))
      count++
    }
  }

  function visit(element: Element, frame: Frame, above: readonly Owner[], rise: number): void {
    frame.svg.spend(1)
    if (frame.style.own('display') === 'none') return
    const list = (name: string, axis: Axis): number[] =>
      parseLengths(element.attribs[name], wholeOf(axis, frame), frame.style.fontSize)
    const rotate = parseNumbers(element.attribs.rotate)
    const lists = { x: list('x', 'x'), y: list('y', 'y'), dx: list('dx', 'x'), dy: list('dy', 'y'), rotate }
    const owners = [...above, { element, frame, lists, start: count }]
    for (const child of element.children) {
      if (!isTag(child)) addCharacters(characterData(child), frame, owners, rise)
      else if (INLINE_ELEMENTS.includes(child.name)) {
        const inner = enter(child, frame)
        visit(child, inner, owners, rise + baselineShift(inner, frame.style.fontSize))
      }
    }
  }

  visit(text, textFrame, [], 0)
  const last = pieces.at(-1)
  if (last && !preservesSpaces(last.frame)) last.text = last.text.replace(/ $/, '')
  return pieces.filter((piece) => piece.text !== '')
}

function preservesSpaces({ style }: Frame): boolean {
  return (
    style.inherited('xml:space') === 'preserve' ||
    /^pre(?:-wrap)?$/.test(style.inherited('white-space') ?? '')
  )
}

function changeCase(text: string, { style }: Frame): string {
  const change = style.inherited('text-transform')
  if (change === 'uppercase') return text.toUpperCase()
  return change === 'lowercase' ? text.toLowerCase() : text
}

function baselineShift(frame: Frame, outerSize: number): number {
  const shift = frame.style.own('baseline-shift')
  if (shift === 'super') return outerSize * 0.4
  if (shift === 'sub') return outerSize * -0.2
  return lengthIn({ ...frame, viewport: { width: outerSize, height: outerSize } }, shift, 'y') ?? 0
}
