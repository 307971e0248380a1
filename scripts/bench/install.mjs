import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import path from 'node:path'
import { run, say } from '../set-up/run.mjs'

const PEERS = JSON.stringify({
  private: true,
  dependencies: {
    'md-to-pdf': '5.2.5',
    '@myriaddreamin/typst-ts-node-compiler': '0.7.0',
    '@mdpdf/mdpdf': '0.1.4',
  },
})

/** Packs this checkout and installs it as a user would. Returns the installed package's folder. */
export function installProduct(scratch) {
  say('Packing and installing markset')
  const packed = run('npm', ['pack', '--json', '--pack-destination', scratch], {
    stdio: ['ignore', 'pipe', 2],
  })
  writeFileSync(path.join(scratch, 'package.json'), '{ "private": true }')
  run('npm', ['install', '--silent', `./${JSON.parse(packed)[0].filename}`], { cwd: scratch })
  return path.join(scratch, 'node_modules', 'markset')
}

/** The peers are large, so they are kept between runs, outside the workspace. Returns their folder. */
export function installPeers() {
  const folder = path.join(homedir(), '.cache', 'markset-bench-peers')
  const stamp = path.join(folder, 'installed.json')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === PEERS) return folder
  say(`Installing the peers in ${folder}`)
  mkdirSync(folder, { recursive: true })
  writeFileSync(path.join(folder, 'package.json'), PEERS)
  run('npm', ['install', '--silent'], { cwd: folder, env: { ...process.env, PUPPETEER_SKIP_DOWNLOAD: '1' } })
  writeFileSync(stamp, PEERS)
  return folder
}

export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const onPath = folders.map((folder) => path.join(folder, 'chromium')).find((file) => existsSync(file))
  const chromium = process.env.CHROMIUM ?? onPath
  if (!chromium) throw new Error('md-to-pdf needs Chromium: put chromium on the PATH, or name it in CHROMIUM')
  return chromium
}
