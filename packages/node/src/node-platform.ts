import { setImmediate } from 'node:timers/promises'
import { pacer } from '@markset/core/pipeline/pacing'
import type { Platform } from '@markset/core/pipeline/platform'
import { openResources } from './access/resources.ts'
import { today } from './clock.ts'
import { codecs } from './codecs.ts'
import { colourCode } from './colour-code.ts'
import { openFonts } from './fonts/open-fonts.ts'
import { imageDecoders } from './image-decoders.ts'
import type { RenderExtras, RenderMarkdownOptions } from './options.ts'
import { readOwnFile } from './own-files.ts'

/** The pipeline checks the options before it asks for anything, so they may still be wrong here. */
export function nodePlatform(
  options: RenderMarkdownOptions,
  { access, tokenize }: RenderExtras = {},
): Platform {
  const { fonts, systemFonts, signal, baseDir, remote, allowPrivateNetwork, proxy, resolveResource } =
    options ?? {}
  const rules = access ?? { baseDir, remote, allowPrivateNetwork, proxy, resolveResource }
  return {
    openFonts: (request) => openFonts({ ...request, fonts, systemFonts: systemFonts ?? true }),
    openResources: (limits) => openResources(rules, { limits, signal }),
    readOwnFile: (path) => readOwnFile(path, rules),
    decoders: imageDecoders(signal),
    codecs,
    today,
    pause: pacer(() => setImmediate(), signal),
    tokenize: tokenize ?? colourCode,
  }
}
