import type { Place } from '../../diagnostics/warning.ts'
import { readStatements, splitSelectors, type Statement } from './statements.ts'

// Values and selectors stay text, to be read only if a document has a use for them.

export interface Declaration {
  readonly property: string
  readonly value: string
  readonly important: boolean
  readonly place: Place
}

export interface Condition {
  readonly kind: 'media' | 'supports'
  readonly text: string
}

/** What the at-rules around something say of it. */
export interface Setting {
  readonly conditions: readonly Condition[]
  readonly layer?: string
}

export interface Block extends Setting {
  readonly declarations: readonly Declaration[]
  readonly place: Place
}

export interface Rule extends Block {
  readonly selectors: string
}

export interface PageRule extends Rule {
  /** Each has its name as its selector: `top-center`. */
  readonly marginBoxes: readonly Rule[]
}

export interface Import extends Setting {
  readonly url: string
  /** How many of its sheet's layers are named before the imported ones. */
  readonly layersBefore: number
  readonly place: Place
}

export interface Sheet {
  readonly imports: Import[]
  readonly rules: Rule[]
  readonly pages: PageRule[]
  readonly fontFaces: Block[]
  /** The frames of each animation, with `from`, `to` and percentages as their selectors. */
  readonly keyframes: (Setting & { readonly name: string; readonly frames: readonly Rule[] })[]
  /** In the order in which they are first named. */
  readonly layers: Set<string>
  /** What could not be read, and at-rules that mean nothing here, by their name. */
  readonly faults: (Setting & { readonly atRule?: string; readonly place: Place })[]
}

export const UNCONDITIONAL: Setting = { conditions: [] }

const IMPORT =
  /^(?:url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\)?|"([^"]*)"|'([^']*)')(?:\s*\))?\s*(layer(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\([^()]*\))*\)))?(.*)$/is
/** They concern only screens, or say nothing about looks. */
const IDLE_AT_RULES = /^(?:-\w+-.*|charset|namespace|viewport|view-transition|starting-style)$/
/** Nested selectors repeat those around them, so they could double at each level. */
const LONGEST_NESTED_SELECTOR = 20_000
/** Of all the nested selectors of a sheet together, as a multiple of its own length. */
const MOST_SELECTOR_GROWTH = 16
const DEEPEST_NESTING = 32

type AtRule = Extract<Statement, { kind: 'at-rule' }>

/** The declarations of a `style` attribute, all at its place. */
export function parseDeclarations(css: string, place: Place, onFault?: () => void): Declaration[] {
  return readStatements(css, place, true).flatMap((statement) => {
    if (statement.kind === 'declaration') return { ...statement, place }
    onFault?.()
    return []
  })
}

/** `origin` is the place of the first character. Whatever is broken is left out, as the specification says. */
export function parseSheet(css: string, origin: Place, setting = UNCONDITIONAL): Sheet {
  const reader = new SheetReader(css.length)
  reader.collect(readStatements(css, origin, false), setting, undefined, 0)
  return reader.sheet
}

export function emptySheet(): Sheet {
  return { imports: [], rules: [], pages: [], fontFaces: [], keyframes: [], layers: new Set(), faults: [] }
}

class SheetReader {
  readonly sheet = emptySheet()
  private selectorRoom: number

  constructor(length: number) {
    this.selectorRoom = MOST_SELECTOR_GROWTH * (length + LONGEST_NESTED_SELECTOR)
  }

  /** `parent` is the rule that these are nested in. */
  collect(
    statements: readonly Statement[],
    setting: Setting,
    parent: Pick<Rule, 'selectors' | 'place'> | undefined,
    depth: number,
  ): void {
    // Declarations that follow a nested rule also come after it in the cascade.
    let declarations: Declaration[] | undefined
    for (const statement of statements) {
      const { kind, place } = statement
      if (kind === 'declaration') {
        if (!declarations) {
          if ((this.selectorRoom -= parent!.selectors.length) < 0) {
            this.sheet.faults.push({ ...setting, place })
            continue
          }
          this.sheet.rules.push({ ...setting, ...parent!, declarations: (declarations = []) })
        }
        declarations.push(statement)
        continue
      }
      if (kind !== 'fault') declarations = undefined
      const selectors = kind === 'rule' ? this.nested(statement.prelude, parent?.selectors) : ''
      if (kind === 'fault' || selectors === undefined || depth > DEEPEST_NESTING)
        this.sheet.faults.push({ ...setting, place })
      else if (kind === 'at-rule') this.atRule(statement, setting, parent, depth)
      else this.collect(statement.contents(true), setting, { selectors, place }, depth + 1)
    }
  }

  private atRule(
    rule: AtRule,
    setting: Setting,
    parent: Pick<Rule, 'selectors' | 'place'> | undefined,
    depth: number,
  ): void {
    const { sheet } = this
    const { name, prelude, contents, place } = rule
    const collectIn = (inner: Setting): void =>
      this.collect(contents?.(parent !== undefined) ?? [], inner, parent, depth + 1)
    if (name === 'import' && depth === 0) this.addImport(prelude, setting, place)
    else if (name === 'layer') {
      const [layer] = prelude.split(',').map((one) => this.layerNamed(one, setting, place))
      collectIn({ ...setting, layer })
    } else if (contents && (name === 'media' || name === 'supports'))
      collectIn({ ...setting, conditions: [...setting.conditions, { kind: name, text: prelude }] })
    else if (contents && name === 'font-face')
      sheet.fontFaces.push(this.ruleOf('', contents(true), setting, place))
    else if (contents && name === 'page') {
      const statements = contents(true)
      const marginBoxes = statements.flatMap((box) =>
        box.kind === 'at-rule' ? this.ruleOf(box.name, box.contents?.(true) ?? [], setting, box.place) : [],
      )
      sheet.pages.push({ ...this.ruleOf(prelude, statements, setting, place), marginBoxes })
    } else if (contents && name === 'keyframes') {
      const frames = contents(false).flatMap((frame) =>
        frame.kind === 'rule' ? this.ruleOf(frame.prelude, frame.contents(true), setting, frame.place) : [],
      )
      sheet.keyframes.push({ ...setting, name: prelude, frames })
    } else if (/^(?:import|media|supports|font-face|page|keyframes)$/.test(name))
      sheet.faults.push({ ...setting, place })
    else if (!IDLE_AT_RULES.test(name)) sheet.faults.push({ ...setting, atRule: name, place })
  }

  private ruleOf(selectors: string, statements: readonly Statement[], setting: Setting, place: Place): Rule {
    for (const one of statements)
      if (one.kind === 'fault' || one.kind === 'rule')
        this.sheet.faults.push({ ...setting, place: one.place })
    return {
      ...setting,
      selectors,
      declarations: statements.filter((one) => one.kind === 'declaration'),
      place,
    }
  }

  /** A layer with no name is told from all others by its place. Dots part a layer from the one that holds it. */
  private layerNamed(name: string, { layer: outer }: Setting, place: Place): string {
    const own = name.trim() || JSON.stringify(place).replaceAll('.', ' ')
    const layer = outer === undefined ? own : `${outer}.${own}`
    this.sheet.layers.add(layer)
    return layer
  }

  private addImport(prelude: string, setting: Setting, place: Place): void {
    const { sheet } = this
    const match = IMPORT.exec(prelude)
    const url = match?.slice(1, 6).find((address) => address !== undefined)
    // An import after a rule is ignored by every browser.
    if (!match || url === undefined || sheet.rules.length > 0)
      return void sheet.faults.push({ ...setting, place })
    const [isLayered, layerName = '', supports, media = ''] = match.slice(6)
    const conditions = [...setting.conditions, { kind: 'media', text: media } as const]
    if (supports) conditions.push({ kind: 'supports', text: supports })
    const layer = isLayered ? this.layerNamed(layerName, setting, place) : setting.layer
    sheet.imports.push({ url: url.trim(), conditions, layer, layersBefore: sheet.layers.size, place })
  }

  /** Nothing if they grow too long. */
  private nested(selectors: string, parent: string | undefined): string | undefined {
    if (parent === undefined && !selectors.includes('&')) return selectors
    const list = splitSelectors(selectors)
    if (parent === undefined) return list.map((pieces) => pieces.join(':where(:root)')).join()
    const own = list.map((pieces) =>
      pieces.length > 1 && !/^\s*[>+~]/.test(pieces[0]!) ? pieces : ['', ` ${pieces[0]}`, ...pieces.slice(1)],
    )
    const growth = (own.flat().length - own.length) * parent.length
    if (growth > LONGEST_NESTED_SELECTOR || (this.selectorRoom -= growth) < 0) return undefined
    return own.map((pieces) => pieces.join(`:is(${parent})`)).join()
  }
}
