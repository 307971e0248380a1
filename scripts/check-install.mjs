// Installs markset outside the checkout, from `npm pack` and from git, and uses it as a user would.
// Pass `pack` or `git` to try one way only. The git install takes what is committed, not the working tree.
import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { fromRoot, main, ROOT, run, say } from './set-up/run.mjs'

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))
const manifest = readJson(fromRoot('package.json'))
const tools = readJson(fromRoot('tooling/build/package.json')).devDependencies
const CAPTURE = { stdio: ['ignore', 'pipe', 'inherit'] }

/** Each gives what follows `npm install`. */
const SOURCES = {
  pack(scratch) {
    const [{ filename }] = JSON.parse(run('npm', ['pack', '--json', '--pack-destination', scratch], CAPTURE))
    return path.join(scratch, filename)
  },
  git() {
    const commit = run('git', ['rev-parse', 'HEAD'], CAPTURE).trim()
    return `git+${pathToFileURL(ROOT).href}#${commit}`
  },
}

function checkCommand(project) {
  const command = (name, ...args) => run('npx', ['--no', '--', name, ...args], { cwd: project, ...CAPTURE })
  assert.equal(command('markset', '--version').trim(), manifest.version)
  for (const [output, signature] of [
    ['sample.pdf', '%PDF'],
    ['sample.png', '\x89PNG'],
  ]) {
    const { files } = JSON.parse(
      command('md2pdf', 'sample.md', '-o', output, '--offline', '--strict', '--json'),
    )
    assert.equal(readFileSync(path.resolve(project, files[0].path), 'latin1').slice(0, 4), signature)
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
  for (const host of Object.keys(manifest.peerDependencies))
    assert.ok(!installed(host), `${host} was installed`)
  for (const name of ['LICENSE', 'dist/THIRD-PARTY-LICENSES.txt', 'themes/nord.json', 'schema']) {
    assert.ok(installed(`markset/${name}`), `${name} is not in the package`)
  }
}

function checkInstall(way, scratch) {
  say(`Installing from ${way}`)
  const project = path.join(scratch, way)
  mkdirSync(project)
  cpSync(fromRoot('scripts/consumer'), project, { recursive: true })
  writeFileSync(path.join(project, 'package.json'), '{ "private": true, "type": "module" }\n')
  const compiler = ['typescript', '@types/node'].map((name) => `${name}@${tools[name]}`)
  run('npm', ['install', '--no-audit', '--no-fund', SOURCES[way](scratch), ...compiler], { cwd: project })
  checkContents(project)
  checkCommand(project)
  checkLibrary(project)
  say(`From ${way}: the command, the library and its types work`)
}

await main(() => {
  const ways = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)
  const unknown = ways.find((way) => !Object.hasOwn(SOURCES, way))
  if (unknown) throw new Error(`${unknown} is not a way to install: name pack or git`)
  const scratch = mkdtempSync(path.join(tmpdir(), 'markset-install-'))
  try {
    for (const way of ways) checkInstall(way, scratch)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
})
