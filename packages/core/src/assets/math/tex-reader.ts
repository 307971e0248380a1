import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js'
import { MmlFactory } from '@mathjax/src/js/core/MmlTree/MmlFactory.js'
import { TeX } from '@mathjax/src/js/input/tex.js'
import { TEX_MACROS, TEX_PACKAGES, TEXT_PACKAGES, withInnerEnvironments } from './tex-dialect.ts'

/** A formula's macros made more than `limits.formulaExpansions` allows. */
export class ExpansionError extends Error {}

class NestingError extends Error {}

export interface TexOptions {
  readonly extraPackages: readonly string[]
  /** Whether `equation` and its kin number themselves. */
  readonly numbered: boolean
  readonly expansions: number
}

// What macros may add to a formula, for each expansion allowed. A few hundred nested calls can make millions of nodes.
const NODES_PER_EXPANSION = 30
const CHARACTERS_PER_EXPANSION = 10
const NODES_PER_CHARACTER = 10

class CountingFactory extends MmlFactory {
  remaining = Infinity

  override create(...parts: Parameters<MmlFactory['create']>): MmlNode {
    if (--this.remaining < 0) throw new ExpansionError()
    return super.create(...parts)
  }
}

/** MathJax's TeX input for one document. It holds that document's macros, labels and equation numbers. */
export class TexReader<Element, Text, Document> extends TeX<Element, Text, Document> {
  readonly #factory = new CountingFactory()
  readonly #expansions: number
  #expanded = 0

  constructor({ extraPackages, numbered, expansions }: TexOptions) {
    super({
      packages: [...TEX_PACKAGES, ...extraPackages],
      textmacros: { packages: [...TEXT_PACKAGES] },
      macros: TEX_MACROS,
      tags: numbered ? 'ams' : 'none',
      ignoreDuplicateLabels: true,
      formatError(_: unknown, { id, message }: { id: string; message: string }): never {
        if (id === 'ErroneousNestingEq') throw new NestingError(message)
        throw id === 'MaxBufferSize' ? new ExpansionError() : new Error(message)
      },
    })
    this.#expansions = expansions
    super.setMmlFactory(this.#factory)
    // MathJax counts afresh inside every argument, which lets a formula grow exponentially. It reads this option
    // once for each expansion, so counting the reads gives the formula's total.
    Object.defineProperty(this.parseOptions.options, 'maxMacros', {
      get: (): number => {
        if (++this.#expanded > expansions) throw new ExpansionError()
        return Infinity
      },
    })
  }

  /** A MathDocument offers its own factory, which does not count. */
  override setMmlFactory(): void {}

  override compile(...[item, document]: Parameters<TeX<Element, Text, Document>['compile']>): MmlNode {
    const { length } = item.math
    this.#expanded = 0
    this.#factory.remaining = length * NODES_PER_CHARACTER + (this.#expansions + 1) * NODES_PER_EXPANSION
    this.parseOptions.options.maxBuffer = 2 * length + this.#expansions * CHARACTERS_PER_EXPANSION
    try {
      return super.compile(item, document)
    } catch (error) {
      const mended = error instanceof NestingError ? withInnerEnvironments(item.math) : item.math
      if (mended === item.math) throw error
      item.math = mended
      return this.compile(item, document)
    } finally {
      this.#factory.remaining = Infinity
    }
  }
}
