import { MarksetError } from '../../src/diagnostics/markset-error.ts'
import type { Warning } from '../../src/diagnostics/warning.ts'
import type { Design } from '../../src/settings/design.ts'
import { resolveDesign, type DesignSources } from '../../src/settings/resolve-design.ts'
import type { Settings } from '../../src/settings/settings.ts'

/** Fails on any warning, unless the test collects them. */
export function designOf(options: Settings, more: Partial<DesignSources> = {}): Design {
  const warn = (warning: Warning): never => {
    throw new Error(`unexpected warning: ${warning.message}`)
  }
  return resolveDesign({ options, warn, ...more })
}

export function refusalOf(options: unknown): MarksetError {
  try {
    designOf(options as Settings)
  } catch (error) {
    if (error instanceof MarksetError) return error
    throw error
  }
  throw new Error('the options were accepted')
}
