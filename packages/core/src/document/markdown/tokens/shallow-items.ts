import { list } from 'micromark-core-commonmark'
import type { Construct, Effects, State, TokenizeContext } from 'micromark-util-types'
import type { Input } from './constructs.ts'
import { openingMarker } from './list-markers.ts'

declare module 'micromark-util-types' {
  interface ContainerState {
    /** How far the number of a list's last item is indented. */
    numberIndent?: number
  }
}

const LEAST_INDENT = 2
const SPACES = / */y
/** A bullet that is no rule, or a count that starts again. */
const FIRST_ITEM = /(?:([-*+])(?![ \t]+\1[ \t]+\1)|1[.)])[ \t]+\S/y

/**
 * CommonMark's numbered list, except that a sub-item needs only two spaces of indent. CommonMark asks for the
 * width of the number, and otherwise ends the list.
 */
export function numberedList(input: Input): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const before = this.events.at(-1)?.[1]
    this.containerState!.numberIndent =
      before?.type === 'linePrefix' ? this.sliceSerialize(before, true).length : 0
    return list.tokenize.call(this, effects, ok, nok)
  }

  function tokenizeContinuation(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const state = this.containerState!
    const { numberIndent = 0, size = 0 } = state
    const { offset } = this.now()
    SPACES.lastIndex = offset
    const indent = SPACES.exec(input.text)?.[0].length ?? 0
    if (indent >= numberIndent + LEAST_INDENT && indent < size && startsList(input.text, offset + indent))
      state.size = indent
    const continued: State = (code) => {
      // The flow is closed where a new item starts.
      if (state._closeFlow) state.numberIndent = indent
      return ok(code)
    }
    return list.continuation!.tokenize.call(this, effects, continued, nok)
  }

  return { ...list, tokenize, continuation: { tokenize: tokenizeContinuation } }
}

function startsList(text: string, offset: number): boolean {
  FIRST_ITEM.lastIndex = offset
  return FIRST_ITEM.test(text) || openingMarker(text, offset, true) !== undefined
}
