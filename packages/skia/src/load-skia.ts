import { createRequire } from 'node:module'
import { MarksetError, messageOf } from '@markset/core/diagnostics/markset-error'
import type * as SkiaCanvas from 'skia-canvas'

let loaded: typeof SkiaCanvas | undefined

/**
 * skia-canvas is required and never imported. A bundler would follow an import and fail on the binary, and on
 * Node 20 an import that throws inside CommonJS ends the process, whatever catches it.
 */
export function loadSkia(): typeof SkiaCanvas {
  try {
    return (loaded ??= createRequire(import.meta.url)('skia-canvas') as typeof SkiaCanvas)
  } catch (cause) {
    const [detail] = messageOf(cause).trim().split('\n')
    throw new MarksetError('file-not-found', `skia-canvas, which draws pixels, cannot be loaded: ${detail}`, {
      hint: 'install markset on this kind of machine, with its optional dependencies; PDF and SVG need no Skia',
      cause,
    })
  }
}
