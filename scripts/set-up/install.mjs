import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { whenChanged } from './fingerprint.mjs'
import { fromRoot, ROOT, run, say } from './run.mjs'

const PNPM = 'pnpm@10.34.9'

/** npm hands its own flags down to scripts. Those about registries and caches should apply; these should not. */
const OUTER_FLAGS =
  /^npm_config_(global|location|dry_run|json|omit|only|production|include|force|package|call|workspaces?|package_lock(_only)?)$/i

function pnpmInstall(folder, flags = []) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_FLAGS.test(name))
  const quiet = [
    '--reporter=append-only',
    '--config.confirmModulesPurge=false',
    '--config.updateNotifier=false',
  ]
  run('npx', ['--yes', PNPM, 'install', '--frozen-lockfile', '--prod=false', ...quiet, ...flags], {
    cwd: folder,
    env: Object.fromEntries(inherited),
  })
}

/** pnpm ends an install by writing a lockfile of what is now in node_modules. */
function isFullyInstalled(folder) {
  const installed = path.join(folder, 'node_modules/.pnpm/lock.yaml')
  const read = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n')
  return existsSync(installed) && read(installed) === read(path.join(folder, 'pnpm-lock.yaml'))
}

/** Installs a pnpm project from its lockfile: the workspace, or a folder that is kept apart from it. */
export function installAll(folder = ROOT) {
  if (isFullyInstalled(folder)) return
  say(`Installing the dependencies of ${path.relative(ROOT, folder) || 'the workspace'}`)
  pnpmInstall(folder)
}

/** Installs the workspace without the test tools. */
export async function installForBuild() {
  if (isFullyInstalled(ROOT)) return
  await whenChanged('install', { inputs: ['pnpm-lock.yaml'], output: 'node_modules/.pnpm/lock.yaml' }, () => {
    say('Installing what the build needs')
    pnpmInstall(ROOT, ['--filter=!@markset/checks'])
  })
}

export function installSiteHosts() {
  installAll(fromRoot('packages/site/test/hosts'))
}
