#!/usr/bin/env node
// Becomes dist/md2pdf.js. From 22.1 on, Node can keep what V8 compiles, for modules that load after it is asked to.
import { join } from 'node:path'
import { cacheFolder } from '../../packages/node/src/cache-folder.ts'

try {
  const { enableCompileCache } = process.getBuiltinModule('node:module')
  enableCompileCache?.(join(cacheFolder(process.platform, process.env), 'compiled'))
} catch {
  // A user with no home folder has no cache.
}

await import('../../packages/cli/src/main.ts')
