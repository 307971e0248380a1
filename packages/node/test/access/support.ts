import { once } from 'node:events'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { loadImages } from '@markset/core/assets/images/load-images'
import { DEFAULT_LIMITS, type Limits } from '@markset/core/diagnostics/limits'
import type { Warning } from '@markset/core/diagnostics/warning'
import type { Image } from '@markset/core/document/model'
import { onTestFinished } from 'vitest'
import { squareShaper } from '../../../core/test/support/square-shaper.ts'
import { openResources, type AccessOptions } from '../../src/access/resources.ts'
import { imageDecoders } from '../../src/image-decoders.ts'

/** A folder that lasts for one test. */
export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'markset-')))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

/** A server on loopback that lasts for one test. These tests name no other host, so a broken guard harms none. */
export async function serve(listener: RequestListener) {
  const requests: string[] = []
  const server = createServer((request, response) => {
    requests.push(request.url ?? '')
    listener(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  const { port } = server.address() as AddressInfo
  return { port, origin: `http://127.0.0.1:${port}`, requests }
}

export const dataUrl = (bytes: Uint8Array | string): string =>
  `data:;base64,${Buffer.from(bytes).toString('base64')}`

interface LoadOptions extends AccessOptions {
  readonly limits?: Partial<Limits>
  readonly dark?: boolean
  readonly file?: string
  readonly signal?: AbortSignal
}

/** Loads images that stand on lines 1, 2, 3 and so on. */
export async function load(sources: readonly (string | Partial<Image>)[], options: LoadOptions = {}) {
  const { dark = false, file, signal } = options
  const images = sources.map((source, index): Image => ({
    type: 'image',
    alt: '',
    marks: {},
    place: { file, line: index + 1 },
    source: { kind: 'url', url: typeof source === 'string' ? source : '' },
    ...(typeof source === 'string' ? {} : source),
  }))
  const limits = { ...DEFAULT_LIMITS, ...options.limits }
  const warnings: Warning[] = []
  const context = {
    resources: openResources(options, { limits, signal }),
    decoders: imageDecoders(signal),
    limits,
    signal,
    shaper: squareShaper(),
    warn: (warning: Warning) => warnings.push(warning),
  }
  const loaded = await loadImages(images, { dark }, context)
  return { drawings: images.map((image) => loaded.get(image)), warnings }
}
