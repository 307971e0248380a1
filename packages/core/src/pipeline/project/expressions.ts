import type { Place, Warn } from '../../diagnostics/warning.ts'
import { textAt, type PageData } from './page-data.ts'

const LITERAL =
  /^(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|`((?:[^`\\$]|\\.|\$(?!\{))*)`|(-?\d+(?:\.\d+)?))$/s
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t' }
const PAGE_VALUE = /^\$?(frontmatter|params)((?:\??\.[\w$]+)+)$/

/** The value of a literal, or of a look-up in the front matter or route parameters. No code is ever run. */
export function evaluate(expression: string, data: PageData): string | undefined {
  const source = expression.trim()
  const literal = LITERAL.exec(source)
  if (literal)
    return literal
      .slice(1)
      .join('')
      .replace(/\\([^ux])/g, (_, mark: string) => ESCAPES[mark] ?? mark)
  const [, scope, path] = PAGE_VALUE.exec(source) ?? []
  if (path === undefined) return undefined
  return textAt(scope === 'params' ? data.params : data, ...path.split(/\??\./).slice(1))
}

/** What prints for an expression in text. Character references keep it from being read as Markdown or HTML. */
export function expressionText(expression: string, data: PageData, place: Place, warn: Warn): string {
  const value = evaluate(expression, data)
  if (value !== undefined)
    return value.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&$~|#{}]/g, (mark) => `&#${mark.charCodeAt(0)};`)
  const shown = expression.trim().replace(/\s+/g, ' ')
  warn({
    code: 'template-expression',
    message: `the expression "${shown.length > 60 ? `${shown.slice(0, 60)}…` : shown}" is left out: only the site can evaluate it`,
    hint: 'write the text in the page, or in its front matter',
    ...place,
  })
  return ''
}
