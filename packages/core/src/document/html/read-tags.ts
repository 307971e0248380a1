import { type Token, Tokenizer, TokenizerMode } from 'parse5'
import type { Place, Warn } from '../../diagnostics/warning.ts'
import { type Attributes, element, type RawHtml, type TreeNode } from '../element-tree.ts'

export interface Tag {
  readonly kind: 'start' | 'end'
  readonly name: string
  readonly attributes: Attributes
  readonly selfClosing: boolean
  /** The tag as its author wrote it. */
  readonly typed: string
  readonly inline: boolean
  readonly place: Place
}

const PAGE_BREAK_COMMENT = /^\s*(?:page[ _-]?break|new[ _-]?page)\s*$/i
const UNPRINTED = new Set(['script', 'style'])

/** Splits one piece of raw HTML into tags and text. Comments and scripts go; an `<svg>` or a `<style>` stays whole. */
export function readTags(raw: RawHtml, warn: Warn): (Tag | TreeNode)[] {
  const reader = new TagReader(raw, warn)
  reader.tokenizer.write(raw.value, true)
  return reader.pieces
}

class TagReader {
  readonly pieces: (Tag | TreeNode)[] = []
  readonly tokenizer: Tokenizer = new Tokenizer({ sourceCodeLocationInfo: true }, this)
  private readonly raw: RawHtml
  private readonly warn: Warn
  private text = ''
  private textPlace: Place = {}
  /** The element whose content is being passed over. */
  private opaque: { tag: Tag; offset: number; depth: number } | undefined

  constructor(raw: RawHtml, warn: Warn) {
    this.raw = raw
    this.warn = warn
  }

  onStartTag(token: Token.TagToken): void {
    if (this.opaque) {
      if (token.tagName === this.opaque.tag.name && !token.selfClosing) this.opaque.depth++
      return
    }
    this.endText()
    const tag = this.tagOf('start', token)
    if (tag.selfClosing || (tag.name !== 'svg' && !UNPRINTED.has(tag.name))) {
      this.pieces.push(tag)
      return
    }
    this.opaque = { tag, offset: token.location?.startOffset ?? 0, depth: 1 }
    if (tag.name === 'svg') this.tokenizer.inForeignNode = true
    else this.tokenizer.state = TokenizerMode.RAWTEXT
  }

  onEndTag(token: Token.TagToken): void {
    if (!this.opaque) {
      this.endText()
      this.pieces.push(this.tagOf('end', token))
      return
    }
    const { tag, offset } = this.opaque
    if (token.tagName !== tag.name || --this.opaque.depth > 0) return
    if (tag.name === 'svg') {
      const markup = this.raw.value.slice(offset, token.location?.endOffset)
      this.pieces.push(element('SVG', tag.place, [], { ...tag.attributes, MARKUP: markup }))
    }
    if (tag.name === 'style') {
      const css = this.raw.value.slice(offset + tag.typed.length, token.location?.startOffset)
      const lines = tag.typed.split('\n')
      const { file, line = 1, column = 1 } = tag.place
      const start = {
        file,
        line: line + lines.length - 1,
        column: (lines.length > 1 ? 1 : column) + lines.at(-1)!.length,
      }
      this.pieces.push(element('STYLE', start, [], { ...tag.attributes, CSS: css }))
    }
    this.opaque = undefined
    this.tokenizer.inForeignNode = false
  }

  onComment({ data, location }: Token.CommentToken): void {
    if (this.opaque) return
    const place = this.placeOf(location)
    const typed = this.raw.value.slice(location?.startOffset, location?.endOffset)
    if (typed.startsWith('<!--') && !/--!?>$/.test(typed)) return this.keepUnclosed('comment', typed, place)
    if (!PAGE_BREAK_COMMENT.test(data)) return
    this.endText()
    this.pieces.push({ kind: 'block', block: { type: 'pageBreak', place } })
  }

  onCharacter({ chars, location }: Token.CharacterToken): void {
    if (this.opaque) return
    if (!this.text) this.textPlace = this.placeOf(location)
    this.text += chars
  }

  onWhitespaceCharacter(token: Token.CharacterToken): void {
    this.onCharacter(token)
  }

  onNullCharacter(): void {}

  onDoctype(): void {}

  onEof(): void {
    if (this.opaque) {
      const { tag, offset } = this.opaque
      this.keepUnclosed(`<${tag.name}>`, this.raw.value.slice(offset), tag.place)
    }
    this.endText()
  }

  /** A browser would hide everything from here to the end of the document. */
  private keepUnclosed(what: string, typed: string, place: Place): void {
    this.endText()
    this.pieces.push({ kind: 'text', value: typed, place })
    if (this.raw.inline) return
    const message = `this ${what} is never closed, so it is printed as text`
    this.warn({ code: 'unclosed-html', message, hint: 'close it, or put it in backticks', ...place })
  }

  private endText(): void {
    if (this.text) this.pieces.push({ kind: 'text', value: this.text, fromHtml: true, place: this.textPlace })
    this.text = ''
  }

  private tagOf(kind: Tag['kind'], { tagName, attrs, selfClosing, location }: Token.TagToken): Tag {
    return {
      kind,
      name: tagName,
      attributes: Object.fromEntries(attrs.map(({ name, value }) => [name, value])),
      selfClosing,
      typed: this.raw.value.slice(location?.startOffset, location?.endOffset),
      inline: this.raw.inline,
      place: this.placeOf(location),
    }
  }

  private placeOf(location: Token.Location | null): Place {
    const { file, line, column = 1 } = this.raw.place
    if (!location || line === undefined) return this.raw.place
    const { startLine, startCol } = location
    return { file, line: line + startLine - 1, column: startLine === 1 ? column + startCol - 1 : startCol }
  }
}
