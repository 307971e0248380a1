import type { Atrule, CssNode, List } from 'css-tree'
import parse from 'css-tree/parser'
import type { Place } from '../../diagnostics/warning.ts'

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
  readonly place: Place
}

export interface Sheet {
  readonly imports: Import[]
  readonly rules: Rule[]
  readonly pages: PageRule[]
  readonly fontFaces: Block[]
  /** The frames of each animation, with `from`, `to` and percentages as their selectors. */
  readonly keyframes: Map<string, readonly Rule[]>
  /** In the order in which they are first named. */
  readonly layers: Set<string>
  /** What could not be read, and at-rules that mean nothing here, by their name. */
  readonly faults: { readonly atRule?: string; readonly place: Place }[]
}

export const UNCONDITIONAL: Setting = { conditions: [] }

const SHALLOW = { parseValue: false, parseRulePrelude: false, parseAtrulePrelude: false }
const IMPORT =
  /^(?:url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\)?|"([^"]*)"|'([^']*)')(?:\s*\))?\s*(layer(?:\(([^)]*)\))?)?\s*(?:supports(\((?:[^()]|\([^()]*\))*\)))?(.*)$/is
const COMMENT_OR_STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^)"']*\)|\/\*.*?(?:\*\/|$)/gs
/** They concern only screens, or say nothing about looks. */
const IDLE_AT_RULES = /^(?:-\w+-.*|charset|namespace|viewport|view-transition|starting-style|property)$/
/** Nested selectors repeat those around them, so they could double at each level. */
const LONGEST_NESTED_SELECTOR = 20_000
const DEEPEST_NESTING = 32

/** The declarations of a `style` attribute, all at its place. */
export function parseDeclarations(css: string, place: Place, onFault?: () => void): Declaration[] {
  const list = parse(css, { ...SHALLOW, context: 'declarationList', onParseError: onFault })
  return list.type === 'DeclarationList' ? declarationsIn(list.children, () => place) : []
}

/** `origin` is the place of the first character. Whatever is broken is left out, as the specification says. */
export function parseSheet(css: string, origin: Place, setting = UNCONDITIONAL): Sheet {
  const reader = new SheetReader(origin)
  reader.read(css, origin, setting, undefined, 0)
  return reader.sheet
}

class SheetReader {
  readonly sheet: Sheet = {
    imports: [],
    rules: [],
    pages: [],
    fontFaces: [],
    keyframes: new Map(),
    layers: new Set(),
    faults: [],
  }
  private readonly origin: Place

  constructor(origin: Place) {
    this.origin = origin
  }

  read(
    css: string,
    { line, column }: Place,
    setting: Setting,
    parent: string | undefined,
    depth: number,
  ): void {
    const tree = parse(css, { ...SHALLOW, positions: true, line, column })
    if (tree.type === 'StyleSheet') this.collect(tree.children, setting, parent, depth)
  }

  private placeOf = ({ loc }: CssNode): Place =>
    loc ? { file: this.origin.file, line: loc.start.line, column: loc.start.column } : this.origin

  /** `parent` is the selectors of the rule that these are nested in. */
  private collect(nodes: List<CssNode>, setting: Setting, parent: string | undefined, depth: number): void {
    const declarations = parent === undefined ? [] : declarationsIn(nodes, this.placeOf)
    if (parent !== undefined && declarations.length > 0)
      this.sheet.rules.push({ ...setting, selectors: parent, declarations, place: declarations[0]!.place })
    for (const node of nodes) {
      const isNestedRule = parent !== undefined && /\{/.test(strayText(node))
      if (depth > DEEPEST_NESTING) this.sheet.faults.push({ place: this.placeOf(node) })
      else if (node.type === 'Atrule') this.atRule(node, setting, parent, depth + 1)
      else if (node.type === 'Rule') {
        const selectors = nested(textOf(node.prelude), parent)
        if (selectors === undefined) this.sheet.faults.push({ place: this.placeOf(node) })
        else this.collect(node.block.children, setting, selectors, depth + 1)
      }
      // css-tree knows a nested rule only by a leading `&`.
      else if (isNestedRule) this.read(strayText(node), this.placeOf(node), setting, parent, depth + 1)
      else if (node.type === 'Raw' && /[^\s;]/.test(textOf(node)))
        this.sheet.faults.push({ place: this.placeOf(node) })
    }
  }

  private atRule(node: Atrule, setting: Setting, parent: string | undefined, depth: number): void {
    const { sheet } = this
    const name = node.name.toLowerCase()
    const prelude = textOf(node.prelude)
    const place = this.placeOf(node)
    const children = node.block?.children
    if (name === 'import') this.addImport(prelude, setting, place)
    else if (name === 'layer') {
      const layers = prelude.split(',').map((layer) => this.layerNamed(layer, setting))
      if (children) this.collect(children, { ...setting, layer: layers[0] }, parent, depth)
    } else if (children && (name === 'media' || name === 'supports')) {
      const conditions = [...setting.conditions, { kind: name, text: prelude } as const]
      this.collect(children, { ...setting, conditions }, parent, depth)
    } else if (children && name === 'font-face') sheet.fontFaces.push(this.ruleOf('', node, setting))
    else if (children && name === 'page') {
      const boxes = children.toArray().filter((child) => child.type === 'Atrule')
      const marginBoxes = boxes.map((box) => this.ruleOf(box.name.toLowerCase(), box, setting))
      sheet.pages.push({ ...this.ruleOf(prelude, node, setting), marginBoxes })
    } else if (children && name === 'keyframes') {
      const frames = children.toArray().filter((child) => child.type === 'Rule')
      sheet.keyframes.set(
        prelude,
        frames.map((frame) => this.ruleOf(textOf(frame.prelude), frame, setting)),
      )
    } else if (!IDLE_AT_RULES.test(name)) sheet.faults.push({ atRule: name, place })
  }

  private ruleOf(
    selectors: string,
    node: Extract<CssNode, { type: 'Rule' | 'Atrule' }>,
    setting: Setting,
  ): Rule {
    const declarations = node.block ? declarationsIn(node.block.children, this.placeOf) : []
    return { ...setting, selectors, declarations, place: this.placeOf(node) }
  }

  private layerNamed(name: string, { layer: outer }: Setting): string {
    const own = name.trim() || `${this.origin.file} ${this.sheet.layers.size}`
    const layer = outer === undefined ? own : `${outer}.${own}`
    this.sheet.layers.add(layer)
    return layer
  }

  private addImport(prelude: string, setting: Setting, place: Place): void {
    const match = IMPORT.exec(prelude)
    const url = match?.slice(1, 6).find((address) => address !== undefined)
    // An import after a rule is ignored by every browser.
    if (!match || url === undefined || this.sheet.rules.length > 0)
      return void this.sheet.faults.push({ place })
    const [isLayered, layerName = '', supports, media = ''] = match.slice(6)
    const conditions = [...setting.conditions, { kind: 'media', text: media } as const]
    if (supports) conditions.push({ kind: 'supports', text: supports })
    const layer = isLayered ? this.layerNamed(layerName, setting) : setting.layer
    this.sheet.imports.push({ url: url.trim(), conditions, layer, place })
  }
}

function nested(selectors: string, parent: string | undefined): string | undefined {
  if (parent === undefined) return selectors
  const own = selectors.split(/,(?![^()]*\))/).map((one) => (one.includes('&') ? one : `& ${one}`))
  const count = own.join().split('&').length
  return count * parent.length > LONGEST_NESTED_SELECTOR
    ? undefined
    : own.join().replaceAll('&', () => `:is(${parent})`)
}

/** What stands among declarations and is none. `a:hover { … }` passes for a declaration of `a`. */
function strayText(node: CssNode): string {
  if (node.type === 'Raw') return node.value
  const isOdd =
    node.type === 'Declaration' && !node.property.startsWith('--') && /^[^"'(]*\{/.test(textOf(node.value))
  return isOdd ? `${node.property}:${textOf(node.value)}` : ''
}

function declarationsIn(nodes: List<CssNode>, placeOf: (node: CssNode) => Place): Declaration[] {
  const declarations: Declaration[] = []
  for (const node of nodes) {
    // Any other word after `!` was a trick for one old browser.
    const isOdd =
      node.type === 'Declaration' &&
      typeof node.important === 'string' &&
      !/^important$/i.test(node.important)
    if (node.type !== 'Declaration' || isOdd || strayText(node)) continue
    const property = node.property.startsWith('--') ? node.property : node.property.toLowerCase()
    declarations.push({
      property,
      value: textOf(node.value),
      important: !!node.important,
      place: placeOf(node),
    })
  }
  return declarations
}

function textOf(node: CssNode | null): string {
  if (node?.type !== 'Raw') return ''
  const { value } = node
  if (!value.includes('/*')) return value.trim()
  return value.replace(COMMENT_OR_STRING, (found) => (found.startsWith('/*') ? '' : found)).trim()
}
