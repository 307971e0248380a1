import type { Matrix } from '../../graphics/path.ts'
import type { FilterNode } from './scene.ts'
import { bounded, parseNumbers } from './values.ts'

/** The same filter in other coordinates. The matrix only scales and moves. */
export function rescaleFilter(nodes: readonly FilterNode[], matrix: Matrix): FilterNode[] {
  return nodes.map(({ name, attributes, children = [] }) => {
    const entries = Object.entries(attributes).flatMap(([key, value]) => {
      const numbers = rescaled(key, parseNumbers(String(value)), matrix)
      if (!numbers) return [[key, value] as const]
      // A primitive's region in percentages is nearly always the whole filter's, which is the default.
      return String(value).includes('%') ? [] : [[key, numbers.map(bounded).join(' ')] as const]
    })
    return { name, attributes: Object.fromEntries(entries), children: rescaleFilter(children, matrix) }
  })
}

function rescaled(
  attribute: string,
  [first = 0, second = first]: readonly number[],
  [across, , , down, left, top]: Matrix,
): number[] | undefined {
  switch (attribute) {
    case 'x':
    case 'pointsAtX':
      return [first * across + left]
    case 'y':
    case 'pointsAtY':
      return [first * down + top]
    case 'dx':
    case 'width':
      return [first * across]
    case 'dy':
    case 'height':
      return [first * down]
    case 'z':
    case 'pointsAtZ':
    case 'scale':
    case 'surfaceScale':
      return [(first * (across + down)) / 2]
    case 'stdDeviation':
    case 'radius':
      return [first * across, second * down]
    case 'baseFrequency':
      return [first / across, second / down]
    default:
      return undefined
  }
}
