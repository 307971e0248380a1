import { resolveColor, type ColorBasis } from '../../css/values/colors.ts'
import { tokenize } from '../../css/values/tokens.ts'
import { parseColor, type Color } from '../../graphics/color.ts'

export interface ColorContext extends ColorBasis {
  readonly color: Color
}

/** Any CSS colour. SVG lets one for a printing profile follow it. */
export function svgColor(css: string | undefined, context: ColorContext): Color | undefined {
  if (css === undefined) return undefined
  const text = css.trim().toLowerCase()
  return /^(?:currentcolor$|color-mix\(|light-dark\()/.test(text)
    ? resolveColor(tokenize(text)[0], context)
    : parseColor(text.replace(/ icc-color.*/, ''))
}
