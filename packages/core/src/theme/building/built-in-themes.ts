import academic from '../../../../../themes/academic.json' with { type: 'json' }
import compact from '../../../../../themes/compact.json' with { type: 'json' }
import dark from '../../../../../themes/dark.json' with { type: 'json' }
import plain from '../../../../../themes/default.json' with { type: 'json' }
import dracula from '../../../../../themes/dracula.json' with { type: 'json' }
import forest from '../../../../../themes/forest.json' with { type: 'json' }
import github from '../../../../../themes/github.json' with { type: 'json' }
import minimal from '../../../../../themes/minimal.json' with { type: 'json' }
import modern from '../../../../../themes/modern.json' with { type: 'json' }
import nord from '../../../../../themes/nord.json' with { type: 'json' }
import ocean from '../../../../../themes/ocean.json' with { type: 'json' }
import rose from '../../../../../themes/rose.json' with { type: 'json' }
import sepia from '../../../../../themes/sepia.json' with { type: 'json' }
import solarized from '../../../../../themes/solarized.json' with { type: 'json' }
import { MarksetError } from '../../diagnostics/markset-error.ts'
import type { Place } from '../../diagnostics/warning.ts'
import { nearest } from '../../diagnostics/nearest.ts'
import type { BuiltInThemeName, ThemeOverrides } from '../overrides.ts'

export type { BuiltInThemeName }

const THEMES: Record<BuiltInThemeName, object> = {
  default: plain,
  github,
  solarized,
  sepia,
  rose,
  dark,
  nord,
  dracula,
  ocean,
  forest,
  academic,
  minimal,
  compact,
  modern,
}

export const BUILT_IN_THEME_NAMES: readonly BuiltInThemeName[] = Object.freeze(
  Object.keys(THEMES) as BuiltInThemeName[],
)

export function isBuiltInThemeName(name: unknown): name is BuiltInThemeName {
  return typeof name === 'string' && Object.hasOwn(THEMES, name)
}

export function unknownTheme(name: string, place?: Place): MarksetError {
  const meant = nearest(name, BUILT_IN_THEME_NAMES)
  const hint = meant
    ? `did you mean "${meant}"?`
    : `the built-in themes are ${BUILT_IN_THEME_NAMES.join(', ')}`
  return new MarksetError('unknown-theme', `unknown theme ${JSON.stringify(name)}`, { hint, place })
}

/** A built-in theme's file. A test holds each to the schema, so that no render has to. */
export function builtInOverrides(name: string): ThemeOverrides {
  if (!isBuiltInThemeName(name)) throw unknownTheme(String(name))
  return THEMES[name]
}
