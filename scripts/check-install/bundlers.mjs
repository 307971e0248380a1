// Each result is moved away from the project that built it, and runs with only what was deployed.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import path from 'node:path'
import { fromRoot, run, say } from '../set-up/run.mjs'
import { assertFormat, FORMATS, installInto, SAMPLE } from './project.mjs'

const NEXT = ['next@16.5.2', 'react@19', 'react-dom@19']
const NEXT_PROGRAM = 'node_modules/next/dist/bin/next'
const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }

export async function checkEsbuild(tarball, scratch) {
  const [project, deployed] = ['esbuild', 'esbuild-deployed'].map((name) => path.join(scratch, name))
  installInto(project, [tarball])
  cpSync(fromRoot('scripts/consumer-apps/bundled.js'), path.join(project, 'app.js'))
  // Imported late: on a fresh clone, packing is what installs it.
  const { build } = await import('esbuild')
  const { warnings } = await build({
    entryPoints: [path.join(project, 'app.js')],
    outfile: path.join(deployed, 'app.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
  })
  assert.deepEqual(warnings, [])
  renameSync(path.join(project, 'node_modules'), path.join(deployed, 'node_modules'))
  run(process.execPath, ['app.mjs', SAMPLE], { cwd: deployed })
  for (const format of FORMATS) assertFormat(readFileSync(path.join(deployed, `sample.${format}`)), format)
  say('An esbuild bundle works')
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function checkServer(args, cwd) {
  const port = await freePort()
  const server = spawn(process.execPath, args, {
    cwd,
    env: { ...env, PORT: String(port), HOSTNAME: '127.0.0.1' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const ended = once(server, 'exit')
  try {
    await Promise.race([
      new Promise((ready) => server.stdout.on('data', (text) => text.includes('Ready') && ready())),
      ended.then(() => assert.fail('the server ended before it was ready')),
    ])
    for (const format of FORMATS) {
      const address = `http://127.0.0.1:${port}/render?format=${format}`
      const response = await fetch(address, { method: 'POST', body: readFileSync(SAMPLE) })
      assert.equal(response.status, 200, `the server could not render ${format}`)
      assertFormat(Buffer.from(await response.arrayBuffer()), format)
    }
  } finally {
    server.kill('SIGKILL')
    await ended
  }
}

/** A standalone build is the default build and a copy of the traced files, so one build serves for both. */
export async function checkNext(tarball, scratch) {
  const [project, deployed] = ['next', 'next-deployed'].map((name) => path.join(scratch, name))
  installInto(project, [tarball, ...NEXT])
  cpSync(fromRoot('scripts/consumer-apps/next'), project, { recursive: true })
  const config = path.join(project, 'next.config.js')
  writeFileSync(config, "export default { output: 'standalone' }\n")
  run(process.execPath, [NEXT_PROGRAM, 'build'], { cwd: project, env })
  renameSync(path.join(project, '.next/standalone'), deployed)
  rmSync(config)
  await checkServer([NEXT_PROGRAM, 'start', '--hostname', '127.0.0.1'], project)
  rmSync(project, { recursive: true })
  await checkServer(['server.js'], deployed)
  say('Next.js works, under `next start` and standalone')
}
