// Installs markset outside the checkout, from `npm pack` and from git, and uses it as a user would.
// Name some of the checks to run only those. The git install takes what is committed, not the working tree.
import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { checkEsbuild, checkNext } from './check-install/bundlers.mjs'
import { checkHosts, HOSTS } from './check-install/hosts.mjs'
import { assertFormat, installInto, readJson } from './check-install/project.mjs'
import { fromRoot, main, ROOT, run, say } from './set-up/run.mjs'

const manifest = readJson(fromRoot('package.json'))
const tools = readJson(fromRoot('tooling/build/package.json')).devDependencies
const CAPTURE = { stdio: ['ignore', 'pipe', 'inherit'] }

let tarball

function tarballIn(scratch) {
  tarball ??= JSON.parse(run('npm', ['pack', '--json', '--pack-destination', scratch], CAPTURE))[0].filename
  return path.join(scratch, tarball)
}

function lastCommit() {
  return `git+${pathToFileURL(ROOT).href}#${run('git', ['rev-parse', 'HEAD'], CAPTURE).trim()}`
}

function checkCommand(project) {
  const command = (name, ...args) => run('npx', ['--no', '--', name, ...args], { cwd: project, ...CAPTURE })
  assert.equal(command('markset', '--version').trim(), manifest.version)
  for (const format of ['pdf', 'png']) {
    const { files } = JSON.parse(
      command('md2pdf', 'sample.md', '-o', `sample.${format}`, '--offline', '--strict', '--json'),
    )
    assertFormat(readFileSync(path.resolve(project, files[0].path)), format)
  }
}

/** Library checks are not skipped, so a declaration that names a package the user lacks is an error. */
function checkLibrary(project) {
  const flags = [
    '--strict',
    '--target',
    'es2022',
    '--lib',
    'es2022',
    '--module',
    'nodenext',
    '--types',
    'node',
  ]
  run(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, 'consumer.ts'], { cwd: project })
  run(process.execPath, ['consumer.js'], { cwd: project })
}

function checkContents(project) {
  const installed = (name) => existsSync(path.join(project, 'node_modules', name))
  for (const host of HOSTS) assert.ok(!installed(host), `${host} was installed`)
  for (const name of ['LICENSE', 'dist/THIRD-PARTY-LICENSES.txt', 'themes/nord.json', 'schema']) {
    assert.ok(installed(`markset/${name}`), `${name} is not in the package`)
  }
}

function checkInstall(way, source, scratch) {
  const project = path.join(scratch, way)
  const compiler = ['typescript', '@types/node'].map((name) => `${name}@${tools[name]}`)
  installInto(project, [source, ...compiler])
  cpSync(fromRoot('scripts/consumer'), project, { recursive: true })
  checkContents(project)
  checkCommand(project)
  checkLibrary(project)
  say(`From ${way}: the command, the library and its types work`)
}

const CHECKS = {
  pack: (scratch) => checkInstall('pack', tarballIn(scratch), scratch),
  git: (scratch) => checkInstall('git', lastCommit(), scratch),
  hosts: (scratch) => checkHosts(tarballIn(scratch), scratch),
  esbuild: (scratch) => checkEsbuild(tarballIn(scratch), scratch),
  next: (scratch) => checkNext(tarballIn(scratch), scratch),
}

await main(async () => {
  const all = Object.keys(CHECKS)
  const names = process.argv.length > 2 ? process.argv.slice(2) : all
  const unknown = names.find((name) => !all.includes(name))
  if (unknown) throw new Error(`${unknown} is not a check: name some of ${all.join(', ')}`)
  const scratch = mkdtempSync(path.join(tmpdir(), 'markset-install-'))
  try {
    for (const name of names) {
      say(`Checking ${name}`)
      await CHECKS[name](scratch)
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
})
