import type { Code, Construct, Effects, State, Token, TokenizeContext } from 'micromark-util-types'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    mathBlock: 'mathBlock'
    mathSpan: 'mathSpan'
    containerFence: 'containerFence'
    markOpener: 'markOpener'
    markCloser: 'markCloser'
    markEither: 'markEither'
    noteSource: 'noteSource'
    looseImage: 'looseImage'
    bareAddress: 'bareAddress'
    htmlLine: 'htmlLine'
    admonition: 'admonition'
    colonBlock: 'colonBlock'
    blockOpener: 'blockOpener'
    snippetLine: 'snippetLine'
  }
}

/** The text that is being parsed. Constructs look ahead in it, which is simpler and faster than backtracking. */
export interface Input {
  text: string
}

/** Given where a construct would start, the offset after its end, or nothing if it is not there. */
export type Matcher = (text: string, start: number, interrupting: boolean) => number | undefined

export const LINE_FEED = -4
const TAB = -2
const VIRTUAL_SPACE = -1
const SPACE = 32
const TAB_STOP = 4

export const isSpace = (code: Code): boolean => code === SPACE || code === TAB || code === VIRTUAL_SPACE

/** The virtual spaces that fill out a tab have no offset of their own, and go with the tab. */
export function hasReached(context: TokenizeContext, offset: number, code: Code): boolean {
  return context.now().offset >= offset && code !== VIRTUAL_SPACE
}

/** A matcher from a sticky pattern. */
export function matching(pattern: RegExp): Matcher {
  return (text, start) => {
    pattern.lastIndex = start
    return pattern.test(text) ? pattern.lastIndex : undefined
  }
}

/** A construct that takes what the matcher finds as one token, with no Markdown inside it. */
export function snippet(
  type: Token['type'],
  level: 'flow' | 'text',
  input: Input,
  match: Matcher,
): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    let end = 0
    const between: State = (code) => {
      // A span that would reach out of its paragraph or cell is no span.
      if (code === null && level === 'text' && this.now().offset < end) return nok(code)
      if (code === null || hasReached(this, end, code)) {
        effects.exit(type)
        return ok(code)
      }
      if (code !== LINE_FEED) {
        effects.enter('snippetLine')
        return inLine(code)
      }
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return between
    }
    const inLine: State = (code) => {
      if (code === null || code === LINE_FEED || hasReached(this, end, code)) {
        effects.exit('snippetLine')
        return between(code)
      }
      effects.consume(code)
      return inLine
    }
    return (code) => {
      const interrupting = level === 'flow' && this.interrupt === true
      const found = match(input.text, this.now().offset, interrupting)
      if (found === undefined) return nok(code)
      if (interrupting) return ok(code)
      end = found
      effects.enter(type)
      return between(code)
    }
  }
  return { tokenize, concrete: level === 'flow' }
}

/** A container that opens with what the matcher finds, and holds the blank or indented lines after it. */
export function indentedBlock(type: Token['type'], input: Input, match: Matcher): Construct {
  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    let end = 0
    const inOpener: State = (code) => {
      if (code === null || code === LINE_FEED || hasReached(this, end, code)) {
        effects.exit('blockOpener')
        return ok(code)
      }
      effects.consume(code)
      return inOpener
    }
    return (code) => {
      const found = match(input.text, this.now().offset, false)
      if (found === undefined) return nok(code)
      end = found
      effects.enter(type, { _container: true })
      effects.enter('blockOpener')
      return inOpener(code)
    }
  }

  function tokenizeIndent(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    let size = 0
    const inIndent: State = (code) => {
      if (isSpace(code) && size < TAB_STOP) {
        if (size++ === 0) effects.enter('listItemIndent')
        effects.consume(code)
        return inIndent
      }
      if (size > 0) effects.exit('listItemIndent')
      return size >= 2 || code === null || code === LINE_FEED ? ok(code) : nok(code)
    }
    return inIndent
  }

  return {
    tokenize,
    continuation: { tokenize: tokenizeIndent },
    exit: (effects) => void effects.exit(type),
  }
}
