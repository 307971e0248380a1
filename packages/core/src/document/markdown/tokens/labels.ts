import type { Construct, Extension, TokenizeContext } from 'micromark-util-types'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'

const LIKELY_DEFINITION = /^[ \t>]*\[(\^?)([^\]\n]{1,999})\]:/gm

/** Stands in for micromark's list of defined labels, which it searches at every bracket. This answers at once. */
class LabelList extends Array<string> {
  private readonly index = new Set<string>()
  /** Taken to be defined further on, in text that is not parsed yet. */
  readonly assumed = new Set<string>()
  /** What `includes` has answered. */
  answers = new Map<string, boolean>()

  override push(...labels: string[]): number {
    for (const label of labels) this.index.add(label)
    return this.index.size
  }

  override includes(label: string): boolean {
    const answer = this.index.has(label) || this.assumed.has(label)
    // The first answer is the one that may be wrong, as a label can only become defined.
    if (!this.answers.has(label)) this.answers.set(label, answer)
    return answer
  }

  isDefined(label: string): boolean {
    return this.index.has(label)
  }
}

/** The link and footnote labels of one file, shared by every parse of a part of it. */
export class Labels {
  private readonly lists = { defined: new LabelList(), gfmFootnotes: new LabelList() }

  /** Makes a parse use these labels. */
  readonly syntax: Extension

  constructor() {
    const { lists } = this
    const install: Construct = {
      tokenize(this: TokenizeContext, _effects, _ok, nok) {
        if (this.parser.defined !== lists.defined) {
          for (const label of this.parser.defined) lists.defined.push(label)
          for (const label of this.parser.gfmFootnotes ?? []) lists.gfmFootnotes.push(label)
          Object.assign(this.parser, lists)
        }
        return nok
      },
    }
    const [bracket, bang] = ['['.charCodeAt(0), '!'.charCodeAt(0)]
    this.syntax = { document: { [bracket]: install }, text: { [bracket]: install, [bang]: install } }
  }

  define(label: string, isFootnote: boolean): void {
    this.listOf(isFootnote).push(normalizeIdentifier(label))
  }

  /** Guesses the labels of a text from the look of its lines. */
  assume(text: string): void {
    for (const [, caret, label = ''] of text.matchAll(LIKELY_DEFINITION)) {
      this.listOf(caret === '^').assumed.add(normalizeIdentifier(label))
    }
  }

  dropAssumptions(): void {
    for (const list of Object.values(this.lists)) list.assumed.clear()
  }

  /** Gives a test, for when all labels are known, of whether the answers since the last call were right. */
  takeAnswers(): () => boolean {
    const taken = Object.values(this.lists).map((list) => {
      const { answers } = list
      list.answers = new Map()
      return { list, answers }
    })
    return () =>
      taken.every(({ list, answers }) =>
        [...answers].every(([label, answer]) => list.isDefined(label) === answer),
      )
  }

  private listOf(isFootnote: boolean): LabelList {
    return isFootnote ? this.lists.gfmFootnotes : this.lists.defined
  }
}
