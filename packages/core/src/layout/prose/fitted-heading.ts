import type { Heading } from '../../document/model.ts'
import { flowHeight } from '../flow/flow.ts'
import { buildFlow } from '../flow/flow-builder.ts'
import { measureInlines } from '../measure.ts'
import type { Scope } from '../scope.ts'
import { addText } from './text-block.ts'

/** Of the room's height. */
const TALLEST = 0.85
/** Keeps rounding from pushing the last word to another line. */
const SLACK = 0.995

/** The factor on a heading's size at which its longest line fills the width. `scope` is that of its text. */
export function fittingFactor({ children }: Heading, scope: Scope): number {
  const { max: width } = measureInlines(children, scope)
  if (width === 0) return 1
  const unwrapped = { ...scope, width: Math.max(scope.width, width + 1) }
  const height = flowHeight(buildFlow((builder) => addText(children, unwrapped, builder, { unbroken: true })))
  return Math.min((scope.width * SLACK) / width, (scope.height * TALLEST) / height)
}
