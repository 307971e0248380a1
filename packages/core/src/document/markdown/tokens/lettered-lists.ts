import type { Handle } from 'mdast-util-from-markdown'
import type { Code, Construct, Effects, State, TokenizeContext } from 'micromark-util-types'
import { hasReached, type Input, isSpace, LINE_FEED } from './constructs.ts'
import { follows, type ListMarker, markerAt, openingMarker } from './list-markers.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    letterMarker: 'letterMarker'
  }

  interface Token {
    listMarker?: ListMarker
  }

  interface ContainerState {
    /** The last item of a lettered list: its marker, and how far that and its content are indented. */
    letteredItem?: { readonly marker: ListMarker; readonly indent: number; readonly contentIndent: number }
  }
}

/** A line that is indented this much further than a marker belongs to its item. */
const LEAST_INDENT = 2
const DEEPEST_MARKER = 3

/** Lists marked `a.`, `A)` or `(i)`. They give the tokens of a numbered list, and so the same nodes. */
export function letteredList(input: Input): Construct {
  function itemPrefix(
    context: TokenizeContext,
    effects: Effects,
    marker: ListMarker,
    indent: number,
    ok: State,
  ): State {
    let contentIndent = indent
    effects.enter('listItemPrefix')
    effects.enter('letterMarker', { listMarker: marker })
    const inMarker: State = (code) => {
      if (!hasReached(context, marker.end, code)) {
        contentIndent++
        effects.consume(code)
        return inMarker
      }
      effects.exit('letterMarker')
      effects.exit('listItemPrefix')
      context.containerState!.letteredItem = { marker, indent, contentIndent }
      return ok(code)
    }
    return inMarker
  }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    return (code) => {
      const marker = openingMarker(input.text, this.now().offset, this.interrupt === true)
      if (!marker) return nok(code)
      const before = this.events.at(-1)?.[1]
      const indent = before?.type === 'linePrefix' ? this.sliceSerialize(before, true).length : 0
      effects.enter('listOrdered', { _container: true })
      return itemPrefix(this, effects, marker, indent, ok)(code)
    }
  }

  function tokenizeContinuation(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const state = this.containerState!
    const item = state.letteredItem!
    let indent = 0
    state._closeFlow = undefined
    const inIndent: State = (code) => {
      if (isSpace(code) && indent < item.contentIndent) {
        if (indent++ === 0) effects.enter('listItemIndent')
        effects.consume(code)
        return inIndent
      }
      if (indent > 0) effects.exit('listItemIndent')
      const isBlank = code === null || code === LINE_FEED
      return isBlank || indent >= item.indent + LEAST_INDENT ? ok(code) : nextItem(code)
    }
    const nextItem = (code: Code): State | undefined => {
      const marker = markerAt(input.text, this.now().offset, item.marker.type)
      if (!marker || indent > DEEPEST_MARKER || !follows(item.marker, marker)) return nok(code)
      state._closeFlow = true
      this.interrupt = undefined
      return itemPrefix(this, effects, marker, indent, ok)(code)
    }
    return inIndent
  }

  return {
    tokenize,
    continuation: { tokenize: tokenizeContinuation },
    exit: (effects) => void effects.exit('listOrdered'),
  }
}

export const enterLetterMarker: Handle = function ({ listMarker }) {
  const [list, item] = this.stack.slice(-2)
  if (!listMarker || list?.type !== 'list' || item?.type !== 'listItem') return
  const { type, punctuation, value } = listMarker
  // Or the next number of a list around this one would be taken for that list's start.
  this.data.expectingFirstListItemValue = undefined
  if (!list.lettering) Object.assign(list, { lettering: { type, punctuation }, start: value })
  else item.data = { hProperties: { value } }
}
