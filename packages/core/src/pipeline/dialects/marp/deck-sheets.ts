import { readSize } from '../../../css/pages/page-size.ts'
import { parseSheet, type Setting, type Sheet } from '../../../css/syntax/parse-sheet.ts'
import { readStatements } from '../../../css/syntax/statements.ts'
import { DEFAULT_CONTEXT } from '../../../css/values/tokens.ts'
import type { Place, Warn } from '../../../diagnostics/warning.ts'
import type { OwnedSheet } from '../../../document/styling/index-sheets.ts'
import type { SheetReading } from '../../styles/load-sheets.ts'
import { BUILT_IN_THEMES, frameCss, SLIDE_CSS } from './built-in-themes.ts'
import type { Directives } from './directives.ts'
import { scopeRule, selectorsOf } from './scoping.ts'

/** What a sheet says of itself, besides its rules. */
export interface ThemeFacts {
  readonly name: string | undefined
  /** The themes that it builds on. */
  readonly bases: readonly { readonly name: string; readonly place: Place }[]
  /** As `@page` would have them, by their names. */
  readonly sizes: readonly (readonly [string, string])[]
}

const USUAL_SIZES = [
  ['16:9', '1280px 720px'],
  ['4:3', '960px 720px'],
] as const
const THEME_NAME = /^(["'])((?:(?!\.css\b)[^"'/:])+)\1$/i
const GIVE_THEME = 'pass its CSS with --stylesheet, or keep it in a folder named themes beside the deck'

export function themeFacts(css: string, origin: Place): ThemeFacts {
  const comments = css.match(/\/\*[^]*?(?:\*\/|$)/g)?.join('\n') ?? ''
  const bases = readStatements(css, origin, false).flatMap((statement) => {
    const isImport = statement.kind === 'at-rule' && /^import(?:-theme)?$/.test(statement.name)
    const name = isImport ? THEME_NAME.exec(statement.prelude)?.[2] : undefined
    return name ? { name, place: statement.place } : []
  })
  return {
    name: /@theme[ \t]+([^\s*]+)/.exec(comments)?.[1],
    bases,
    sizes: Array.from(comments.matchAll(/@size[ \t]+(\S+)[ \t]+(\S+[ \t]+[^\s*]+)/g), ([, name, size]) => [
      name!,
      size!,
    ]),
  }
}

/** Reads a deck's CSS as Marp does: one theme, with those that it imports, and then the other sheets. */
export class DeckSheets implements SheetReading {
  private readonly facts = new Map<Sheet, ThemeFacts & { readonly turn: number }>()
  private readonly globals: () => Directives
  private readonly warn: Warn

  constructor(globals: () => Directives, warn: Warn) {
    this.globals = globals
    this.warn = warn
  }

  parse(css: string, origin: Place, setting?: Setting): Sheet {
    const facts = themeFacts(css, origin)
    const parsed = parseSheet(css, origin, setting)
    const bases = new Set(facts.bases.map(({ place }) => `${place.line}:${place.column}`))
    const isOther = ({ place }: { place: Place }): boolean => !bases.has(`${place.line}:${place.column}`)
    const imports = parsed.imports.filter(({ url }) => !facts.bases.some(({ name }) => name === url))
    const sheet = { ...parsed, imports, faults: parsed.faults.filter(isOther) }
    this.facts.set(sheet, { ...facts, turn: this.facts.size })
    return sheet
  }

  arrange(loaded: readonly OwnedSheet[]): OwnedSheet[] {
    const { given, others } = this.sortOut(loaded)
    const used = new Set<readonly Sheet[]>()
    const builtIn = new Map<string, Sheet[]>()
    const themeNamed = (name: string, place: Place): Sheet[] => {
      const css = BUILT_IN_THEMES.get(name)
      if (css && !builtIn.has(name)) builtIn.set(name, [this.parse(css, { file: `<${name} theme>` })])
      const candidates = [given.get(name), builtIn.get(name)].filter((sheets) => sheets !== undefined)
      if (candidates.length === 0) {
        this.warn({
          code: 'missing-stylesheet',
          message: `the theme "${name}" was not found, so the default stands in`,
          hint: GIVE_THEME,
          ...place,
        })
        return themeNamed('default', place)
      }
      const sheets = candidates.find((candidate) => !used.has(candidate))
      if (!sheets) return []
      used.add(sheets)
      return [...sheets.flatMap(basesOf), ...sheets]
    }
    const basesOf = (sheet: Sheet): Sheet[] =>
      this.facts.get(sheet)?.bases.flatMap(({ name, place }) => themeNamed(name, place)) ?? []

    const { value: asked = '', place = {} } = this.globals().theme ?? {}
    // A theme that is given but not named overrides the directive, as Marp's --theme does.
    const name = given.has(asked) ? asked : ([...given.keys()].at(-1) ?? (asked || 'default'))
    const themes = [...themeNamed(name, place), ...others.flatMap(({ sheet }) => basesOf(sheet))]
    const isInFile = ({ sheet }: OwnedSheet): boolean =>
      /\.css$|^<css>$/i.test(sheet.rules[0]?.place.file ?? '')
    const size = this.sizeOf([...themes, ...others.filter(isInFile).map(({ sheet }) => sheet)])

    const all: OwnedSheet[] = [parseSheet(SLIDE_CSS, {}), ...themes].map((sheet) => ({ sheet }))
    const scoped = [...all, ...others].map(({ sheet, owner }) => {
      const rules = sheet.rules.map((rule) => scopeRule(rule, !!owner && 'kind' in owner))
      return { owner, sheet: { ...sheet, rules, pages: [] } }
    })
    this.warnOfPageRules(loaded)
    return [{ sheet: parseSheet(frameCss(size), {}) }, ...scoped]
  }

  /** Each theme by its name, after the files that it imports. Of two with one name, the first counts. */
  private sortOut(loaded: readonly OwnedSheet[]): { given: Map<string, Sheet[]>; others: OwnedSheet[] } {
    const turnOf = ({ sheet }: OwnedSheet): number => this.facts.get(sheet)?.turn ?? Infinity
    const groups: OwnedSheet[][] = []
    for (const one of loaded) {
      // An imported file is read after the one that imports it, but is listed before it.
      const start = groups.findLastIndex((group) => turnOf(group.at(-1)!) < turnOf(one)) + 1
      groups.push(turnOf(one) === Infinity ? [one] : [...groups.splice(start).flat(), one])
    }
    const given = new Map<string, Sheet[]>()
    const others: OwnedSheet[] = []
    for (const group of groups) {
      const name = this.facts.get(group.at(-1)!.sheet)?.name
      if (name === undefined) others.push(...group)
      else if (!given.has(name))
        given.set(
          name,
          group.map(({ sheet }) => sheet),
        )
    }
    return { given, others }
  }

  private sizeOf(sheets: readonly Sheet[]): string {
    const { size } = this.globals()
    const presets = new Map([
      ...USUAL_SIZES,
      ...sheets.flatMap((sheet) => this.facts.get(sheet)?.sizes ?? []),
    ])
    const isSize = (sides: string): boolean => readSize(sides, DEFAULT_CONTEXT)?.sides !== undefined
    const preset = presets.get(size?.value ?? '')
    if (preset && isSize(preset)) return preset
    if (size?.value) {
      const hint = `use ${[...presets.keys()].join(' or ')}, or name another in the theme: /* @size square 720px 720px */`
      this.warn({
        code: 'invalid-setting',
        message: `the theme has no size "${size.value}"; it is ignored`,
        hint,
        ...size.place,
      })
    }
    const declarations = sheets
      .flatMap(({ rules }) => rules)
      .filter(
        (rule) =>
          rule.conditions.every(({ text }) => text === '') &&
          selectorsOf(rule).some((one) => one === 'section' || one === ':root'),
      )
      .flatMap((rule) => rule.declarations)
    const side = (name: string): string | undefined =>
      declarations.findLast(
        ({ property, value }) =>
          property === name && /^[\d.]+(?:px|p[tc]|in|[cm]m|q)$/i.test(value) && isSize(value),
      )?.value
    return `${side('width') ?? '1280px'} ${side('height') ?? '720px'}`
  }

  private warnOfPageRules(loaded: readonly OwnedSheet[]): void {
    const idle = loaded
      .flatMap(({ sheet }) => [
        ...sheet.pages,
        ...sheet.rules.filter((rule) =>
          selectorsOf(rule).every((one) => /^(?:html|body)(?![\w-])/.test(one)),
        ),
      ])
      .at(0)
    if (!idle) return
    const message = 'rules for html, body and @page do not reach a slide, so they are ignored'
    this.warn({ code: 'unsupported-css', message, hint: 'style a slide as section', ...idle.place })
  }
}
