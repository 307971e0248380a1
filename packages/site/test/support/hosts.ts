import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { createServer, type AddressInfo } from 'node:net'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { makeSite, type Files } from './sites.ts'

const REPOSITORY = join(import.meta.dirname, '../../../..')
const HOSTS = join(import.meta.dirname, '../hosts/node_modules')

const PROGRAMS = {
  vite: 'vite/bin/vite.js',
  vitepress: 'vitepress/bin/vitepress.js',
  'vitepress-2': 'vitepress-2/bin/vitepress.js',
  astro: 'astro/astro.js',
  eleventy: '@11ty/eleventy/cmd.cjs',
}
type Host = keyof typeof PROGRAMS

/** Hosts load the bundle, as they would for a user. */
export const lacksHosts = !existsSync(HOSTS) || !existsSync(join(REPOSITORY, 'dist/vite.js'))
if (lacksHosts) console.warn('Skipping the site generators: `npm test` installs them and builds dist/.')

// Hosts change their ways when they find that they are under vitest.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(VITEST|NODE_ENV$|MODE$|BASE_URL$|DEV$|PROD$|SSR$|TEST$)/.test(name),
)
const env = {
  ...Object.fromEntries(inherited),
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NO_COLOR: '1',
}

/** A name that ends in a version, as `vitepress-2` does, is linked without it. */
export function makeHostSite(packages: string[], files: Files) {
  const root = makeSite(files)
  const targets = [
    ['markset', REPOSITORY],
    ...packages.map((name) => [name.replace(/-\d+$/, ''), realpathSync(join(HOSTS, name))]),
  ]
  for (const [name, target] of targets) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true })
    symlinkSync(target, join(root, 'node_modules', name), 'junction')
  }
  return root
}

/** Resolves to all that the host printed. */
export async function runHost(host: Host, args: string[], cwd: string) {
  const command = [join(HOSTS, PROGRAMS[host]), ...args]
  const { stdout, stderr } = await promisify(execFile)(process.execPath, command, { cwd, env })
  return stdout + stderr
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

/** Starts a dev server for the rest of the test, and resolves to a function that fetches a path from it. */
export async function serveHost(host: Host, args: string[], cwd: string) {
  const port = await freePort()
  const child = spawn(process.execPath, [join(HOSTS, PROGRAMS[host]), ...args, `--port=${port}`], {
    cwd,
    env,
  })
  const ended = once(child, 'exit')
  onTestFinished(async () => {
    child.kill('SIGKILL')
    await ended
  })
  let log = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (log += chunk))
  while (!log.includes(`:${port}`)) {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error(`${host} ended:\n${log}`)
    await sleep(50)
  }
  return async (path: string) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`)
    const bytes = Buffer.from(await response.arrayBuffer())
    return { status: response.status, type: response.headers.get('content-type'), bytes }
  }
}
