import type { Block, Direction, Inline } from '../document/model.ts'
import { walk } from '../document/walk.ts'
import { blockDirection } from '../text/direction.ts'
import type { Scope } from './scope.ts'

/** Code says nothing of the language around it. */
function proseOf(inline: Inline): string {
  return inline.type === 'text' && !inline.marks.code ? inline.text : ''
}

export function textDirection(inlines: readonly Inline[], scope: Scope): Direction {
  const { direction, bidirectional } = scope.context
  if (scope.dir || !bidirectional) return scope.dir ?? direction
  return blockDirection(inlines.map(proseOf).join(''), scope.containerDir ?? direction)
}

/** A list, quote or table has one side for all that it holds, so that its markers line up. */
export function containerDirection(block: Block, scope: Scope): Direction {
  const { direction, bidirectional } = scope.context
  const inherited = scope.dir ?? scope.containerDir
  if (inherited || !bidirectional) return inherited ?? direction
  let prose = ''
  walk([block], { inline: (inline) => (prose += `${proseOf(inline)} `) })
  return blockDirection(prose, direction)
}

/** For a block with no prose of its own. */
export function surroundingDirection(scope: Scope): Direction {
  return scope.dir ?? scope.containerDir ?? scope.context.direction
}
