// A deck's CSS is written as if a slide were the whole page: `:root` is the `section`, and `rem` is its type size.
import type { Declaration, Rule } from '../../../css/syntax/parse-sheet.ts'
import { splitSelectors } from '../../../css/syntax/statements.ts'
import { FRAME } from './sections.ts'

const ROOT = /:root(?![\w-])/g
/** With the weight of `:root`, which is that of a class. */
const ROOT_AS_SECTION = ':where(section):not(.not-a-slide)'
const STARTS_AT_SLIDE = /^(?:section|:root)(?![\w-])/
/** What nesting makes of a rule inside `section { }`. */
const NESTED_IN_SLIDE = /^(?::(?:is|where)\(\s*)+(?:section|:root)(?![\w-])/
const IS_SLIDE = /^(?::is\()?(?:section|:root)(?![\w-])(?:[^\s>+~:]|:(?!:|before|after))*$/
const IS_NUMBER = /^(?::is\()?(?:section|:root)(?![\w-])[^\s>+~]*:after$/
const REM = /"[^"]*"|'[^']*'|url\([^)]*\)|(?<![\w.-])(-?(?:\d+(?:\.\d+)?|\.\d+))rem\b/gi
/** In px: the type size around a slide. */
export const OUTER_EM = 16

export function selectorsOf({ selectors }: Rule): string[] {
  return splitSelectors(selectors).map((pieces) => pieces.join('&').trim())
}

/** `isScoped` gives it the extra weight that `<style scoped>` has. */
export function scopeRule(rule: Rule, isScoped: boolean): Rule {
  const list = selectorsOf(rule)
  const frame = `.${FRAME}`.repeat(isScoped ? 2 : 1)
  const selectors = list.map((selector) => {
    const lead = STARTS_AT_SLIDE.test(selector) ? '>' : NESTED_IN_SLIDE.test(selector) ? '' : '> section'
    return `${frame} ${lead} ${selector.replace(ROOT, ROOT_AS_SECTION)}`
  })
  const isSlide = list.some((selector) => IS_SLIDE.test(selector))
  const isNumber = list.every((selector) => IS_NUMBER.test(selector))
  const declarations = rule.declarations.flatMap((declaration) => {
    const { property, value } = declaration
    // Content without the number would take the number's place.
    if (isNumber && property === 'content' && !/data-marpit-pagination|^(?:none|normal)$/.test(value))
      return []
    return isSlide ? onSlide(declaration) : withSlideRem(declaration)
  })
  return { ...rule, selectors: selectors.join(), declarations }
}

function onSlide(declaration: Declaration): Declaration[] {
  const { property, value } = declaration
  if (property === 'font-size') {
    const [, amount, unit] = /^([\d.]+)(r?em|%)$/.exec(value) ?? []
    const size = unit ? `${(Number(amount) * OUTER_EM) / (unit === '%' ? 100 : 1)}px` : value
    return /^[a-z-]+$/i.test(value)
      ? [declaration]
      : [declaration, { ...declaration, property: '--slide-rem', value: size }]
  }
  // Older releases of Marp set a slide as a flex column, and decks still move their text up or down this way.
  if (property === 'justify-content') return [declaration, { ...declaration, property: 'align-content' }]
  return [withSlideRem(declaration)]
}

function withSlideRem(declaration: Declaration): Declaration {
  const value = declaration.value.replace(REM, (text, amount?: string) =>
    amount ? `calc(var(--slide-rem, ${OUTER_EM}px) * ${amount})` : text,
  )
  return value === declaration.value ? declaration : { ...declaration, value }
}
