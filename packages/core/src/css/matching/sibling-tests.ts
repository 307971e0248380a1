import type { Matchable, Test } from './matchable.ts'

// Counting an element's siblings for each element would take quadratic time, so none of these does.

export const POSITION = /^(?:(first|last|only)|nth(-last)?)-(child|of-type)$/

/** An element's place from the start and from the end, or nothing if it is not counted. */
type Positions = (node: Matchable) => readonly [number, number] | undefined

/** For `a ~ b`. The first sibling that passes is looked for once under each parent. */
export function follows(test: Test): Test {
  const firsts = new WeakMap<Matchable, number>()
  return ({ parent, index }) => {
    if (!parent) return false
    if (!firsts.has(parent)) firsts.set(parent, parent.children.findIndex(test))
    const first = firsts.get(parent)!
    return first >= 0 && first < index
  }
}

/** For a name that `POSITION` has matched. `filter` is what follows `of`. Throws on a broken formula. */
export function positionTest([, end, fromEnd, kind]: RegExpExecArray, formula: string, filter?: Test): Test {
  const positions = filter ? among(filter) : kind === 'child' ? amongAll : amongOwnType
  if (end)
    return (node) => positions(node)!.every((at, side) => at === 1 || end === (side === 0 ? 'last' : 'first'))
  const plain = formula
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/^odd$/, '2n+1')
    .replace(/^even$/, '2n')
  const [whole, factor, offset = '0'] = /^(?:([+-]?\d*)n)?([+-]?\d+)?$/.exec(plain) ?? []
  if (!whole) throw new SyntaxError('no formula')
  const step = factor === undefined ? 0 : Number(/\d/.test(factor) ? factor : `${factor}1`)
  return (node) => {
    const distance = (positions(node)?.[fromEnd ? 1 : 0] ?? NaN) - Number(offset)
    return step === 0 ? distance === 0 : distance % step === 0 && distance / step >= 0
  }
}

const amongAll: Positions = ({ parent, index }) => [index + 1, (parent?.children.length ?? 1) - index]

const amongOwnType: Positions = ({ parent, name, indexOfType }) => [
  indexOfType + 1,
  (parent?.counts?.get(name) ?? 1) - indexOfType,
]

function among(filter: Test): Positions {
  const counted = new WeakMap<Matchable, Map<Matchable, number>>()
  return (node) => {
    const { parent } = node
    if (!parent) return filter(node) ? [1, 1] : undefined
    if (!counted.has(parent))
      counted.set(parent, new Map(parent.children.filter(filter).map((one, index) => [one, index])))
    const indexes = counted.get(parent)!
    const index = indexes.get(node)
    return index === undefined ? undefined : [index + 1, indexes.size - index]
  }
}
