const VSPACE =
  /^\\vspace\*? ?\{\s*([+-]?)(\d{1,6}(?:\.\d*)?|\.\d+)?\s*(\\?[a-z]+)(?: (?:plus|minus) [^{}]*)?\s*\}$/
const SKIPS = new Map(Object.entries({ '\\smallskip': '3pt', '\\medskip': '6pt', '\\bigskip': '12pt' }))
const CSS_UNITS = new Set(['cm', 'mm', 'in', 'pt', 'pc', 'em', 'ex', 'px'])
/** TeX's other lengths, as so many of a CSS unit. */
const TEX_LENGTHS = new Map<string, readonly [number, string]>([
  ['bp', [1, 'pt']],
  ['\\baselineskip', [1.5, 'em']],
  ['\\smallskipamount', [3, 'pt']],
  ['\\medskipamount', [6, 'pt']],
  ['\\bigskipamount', [12, 'pt']],
])

/** The CSS for a line that is one of LaTeX's commands for vertical space. */
export function verticalSpaceStyle(line: string): string | undefined {
  const skip = SKIPS.get(line.replace(/\{\}$/, ''))
  if (skip) return `height:${skip}`
  const [, sign, digits, name = ''] = VSPACE.exec(line) ?? []
  const length = CSS_UNITS.has(name) ? ([1, name] as const) : TEX_LENGTHS.get(name)
  if (!length || (digits === undefined && !name.startsWith('\\'))) return undefined
  const size = `${Number((Number(digits ?? 1) * length[0]).toFixed(4))}${length[1]}`
  // A box has no negative height.
  return sign === '-' ? `margin-top:-${size}` : `height:${size}`
}
