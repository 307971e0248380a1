import type { CssWarnings } from '../../css/css-warnings.ts'
import type { Matchable } from '../../css/matching/matchable.ts'
import type { Match, RuleIndex } from '../../css/matching/rule-index.ts'
import {
  element,
  textOf,
  type Chapter,
  type Element,
  type Generated,
  type TextNode,
  type TreeNode,
} from '../element-tree.ts'
import { MarginCounters } from '../furniture/margin-counters.ts'
import { HEADING_TAGS } from '../html/element-kinds.ts'
import { arrangedChildren } from './anonymous-boxes.ts'
import type { Shown } from './as-html.ts'
import type { Cascade } from './cascade.ts'
import { Counters } from './counters.ts'
import type { Styled } from './element-css.ts'
import {
  defaultsOf,
  hintsOf,
  surroundingsInside,
  type StyleBasis,
  type Surroundings,
} from './element-defaults.ts'
import { ContentMaker, listCounting } from './generated-content.ts'

/** A document's style sheets, ready to match. */
export interface Sheets {
  /** Those that any selector names. */
  readonly classes: ReadonlySet<string>
  readonly everywhere: RuleIndex
  /** The rules that apply only within a chapter, or within the parent of a `<style scoped>`. */
  readonly scoped: ReadonlyMap<Element | Chapter, RuleIndex>
  /** The counters that `target-counter()` asks for. */
  readonly targetCounters: ReadonlySet<string>
  /** Those that the margins of pages print. */
  readonly marginCounters: ReadonlySet<string>
}

/** What an element hands to its children. */
export interface Parent {
  readonly element: Element | undefined
  readonly styled: Styled
  readonly around: Surroundings
  readonly indexes: readonly RuleIndex[]
}

const FIRST_LETTER = /^(\s*)(\p{P}*[\p{L}\p{N}\p{S}]\p{M}*\p{P}*)(.*)$/su
const OBEYED_PSEUDO_ELEMENTS = /^(?:before|after|marker|first-letter)$/
const SCREEN_PSEUDO_ELEMENTS =
  /^(?:-.*|selection|placeholder|backdrop|file-selector-button|view-transition.*|cue|target-text)$/
/** They hold no text that a pseudo-element could stand beside. */
const REPLACED_TAGS = new Set(['img', 'SVG', 'br', 'input', 'FORMULA', 'NOTE', 'STYLE', 'link', 'col'])

/** Walks a document in order, gives each element its style, and adds what CSS generates. */
export class TreeStyler {
  private readonly counters = new Counters()
  private readonly marginCounters = new MarginCounters(this.counters)
  private readonly content: ContentMaker
  private readonly cascade: Cascade
  private readonly basis: StyleBasis
  private readonly sheets: Sheets | undefined
  private readonly warnings: CssWarnings
  /** The rules for a `::first-letter` whose letter has not come yet. */
  private awaitedLetter: readonly Match[] | undefined

  constructor(cascade: Cascade, basis: StyleBasis, sheets: Sheets | undefined, warnings: CssWarnings) {
    this.cascade = cascade
    this.basis = basis
    this.sheets = sheets
    this.warnings = warnings
    this.content = new ContentMaker(this.counters, warnings)
  }

  styleNode(shown: Shown['children'][number], parent: Parent): TreeNode[] {
    if (!('node' in shown))
      return shown.kind === 'text' && this.awaitedLetter ? this.withFirstLetter(shown, parent) : [shown]
    const opened = this.open(shown, parent)
    if (opened.styled.css.display === 'none')
      return [{ ...shown.element, children: [], css: opened.styled.css }]
    return [opened.close(shown.children.flatMap((child) => this.styleNode(child, opened)))]
  }

  /** Styles an element. Its children are to be styled next, and handed to `close`. */
  open(
    { element: own, node, children }: Shown,
    parent: Parent,
  ): Parent & { close(children: TreeNode[]): Element } {
    const scoped = children.flatMap(
      (child) => ('node' in child && this.sheets?.scoped.get(child.element)) || [],
    )
    const indexes = scoped.length > 0 ? [...parent.indexes, ...scoped] : parent.indexes
    const all = indexes.flatMap((index) => index.matches(node))
    const matchesOf = (pseudo: string | undefined): Match[] =>
      all.filter(({ selector }) => selector.pseudoElement === pseudo)
    const defaults = defaultsOf(own, parent.around, this.basis)
    const sources = { defaults, hints: hintsOf(own, parent.element), matches: matchesOf(undefined) }
    const styled = this.cascade.styleOf(own, parent.styled, sources)
    const inner = { element: own, styled, around: surroundingsInside(own, parent.around), indexes }
    const { css } = styled
    if (css.display === 'none') return { ...inner, close: () => ({ ...own, children: [], css }) }

    this.warnOfPseudoElements(all)
    const isItem = css.display === 'list-item' && own.tag !== 'summary'
    this.counters.apply(css.style, listCounting(own, isItem, parent.element))
    this.counters.enter()
    const isReplaced = REPLACED_TAGS.has(own.tag)
    const marker =
      isItem && css.text ? this.marker(inner, node, matchesOf('marker'), parent.element) : undefined
    const letter = css.display === 'inline' ? [] : matchesOf('first-letter')
    if (letter.length > 0) this.awaitedLetter = letter
    else if (isReplaced || own.tag === 'FENCE') this.awaitedLetter = undefined
    const before = isReplaced ? [] : this.pseudo('before', inner, node, matchesOf('before'))
    const isTarget =
      this.sheets?.targetCounters.size &&
      (node.attributes.id || own.attributes.name || HEADING_TAGS.has(own.tag))
    const counters = isTarget ? this.counters.snapshot(this.sheets.targetCounters) : undefined
    const counted = this.sheets && this.marginCounters.changesAt(css, this.sheets.marginCounters)

    const close = (styledChildren: TreeNode[]): Element => {
      const after = isReplaced ? [] : this.pseudo('after', inner, node, matchesOf('after'))
      const host = { ...own, css, children: [...before, ...styledChildren, ...after] }
      const strings = counted ? { ...counted, ...this.stringsOf(host, node) } : this.stringsOf(host, node)
      if (letter.length > 0) this.awaitedLetter = undefined
      this.counters.leave()
      const generated: Generated | undefined = (marker ?? strings ?? counters) && {
        ...marker,
        strings,
        counters,
      }
      return { ...host, generated, children: css.text ? arrangedChildren(host) : host.children }
    }
    return { ...inner, close }
  }

  private styleAs(name: string, parent: Parent, matches: readonly Match[], hints = ''): [Element, Styled] {
    const pseudo = element('PSEUDO', parent.element?.place ?? {}, [], { AS: name })
    return [pseudo, this.cascade.styleOf(pseudo, parent.styled, { defaults: {}, hints, matches })]
  }

  private pseudo(
    name: 'before' | 'after',
    host: Parent,
    node: Matchable,
    matches: readonly Match[],
  ): Element[] {
    if (matches.length === 0) return []
    const [pseudo, styled] = this.styleAs(name, host, matches)
    const { css } = styled
    if (typeof css.style.content !== 'object' || css.display === 'none') return []
    this.counters.apply(css.style)
    const children = this.content
      .nodesOf(css.style.content, css.style, host.element!, node.attributes)
      .flatMap((child) =>
        child.kind === 'text' && this.awaitedLetter
          ? this.withFirstLetter(child, { ...host, styled })
          : child,
      )
    return [{ ...pseudo, css, children: arrangedChildren({ ...pseudo, css, children }) }]
  }

  private marker(
    item: Parent,
    node: Matchable,
    matches: readonly Match[],
    list: Element | undefined,
  ): Generated {
    const [pseudo, { css }] = this.styleAs(
      'marker',
      item,
      matches,
      'white-space:pre;text-transform:none;font-variant-numeric:tabular-nums',
    )
    const { content = 'normal' } = css.style
    const children =
      content === 'normal'
        ? this.content.markerOf(css.style, item.element!, list)
        : this.content.nodesOf(content === 'none' ? [] : content, css.style, item.element!, node.attributes)
    const isMarkerStyled =
      matches.length > 0 || Object.keys(css.style).some((name) => name.startsWith('list-style'))
    return {
      marker: { ...pseudo, children, css: { ...css, display: 'inline', hasBox: false } },
      isMarkerStyled,
    }
  }

  private withFirstLetter(text: TextNode, parent: Parent): TreeNode[] {
    if (text.value.trim() === '') return [text]
    const matches = this.awaitedLetter!
    this.awaitedLetter = undefined
    const [, space = '', letter, rest = ''] = FIRST_LETTER.exec(text.value) ?? []
    if (letter === undefined) return [text]
    // The letter is the document's own, so its element is no `PSEUDO`.
    const [, { css }] = this.styleAs('first-letter', parent, matches)
    const span = { ...element('span', text.place, [{ ...text, value: letter }], { LETTER: '' }), css }
    return [{ ...text, value: space }, span, { ...text, value: rest }]
  }

  private stringsOf(host: Element, { attributes }: Matchable): Generated['strings'] {
    const { style } = host.css!
    if (!style['string-set']?.length) return undefined
    const entries = style['string-set'].map(([name, parts]) => {
      const text = this.content.nodesOf(parts, style, host, attributes).map(textOf).join('')
      return [name, text.replace(/\s+/g, ' ').trim()] as const
    })
    return Object.fromEntries(entries)
  }

  private warnOfPseudoElements(matches: readonly Match[]): void {
    for (const { selector, rule } of matches) {
      const name = selector.pseudoElement
      if (name !== undefined && !OBEYED_PSEUDO_ELEMENTS.test(name) && !SCREEN_PSEUDO_ELEMENTS.test(name))
        this.warnings.unsupported(`::${name}`, rule.place)
    }
  }
}
