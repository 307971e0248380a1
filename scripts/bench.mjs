// npm run bench [-- part ...]. Every figure is a ratio of medians from one interleaved run.
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir, totalmem } from 'node:os'
import path from 'node:path'
import { measureDiagrams } from './bench/diagrams.mjs'
import { installProduct } from './bench/install.mjs'
import { comparePeers } from './bench/peers.mjs'
import { measureRefusals } from './bench/refusals.mjs'
import { measureScaling } from './bench/scaling.mjs'
import { measureSite } from './bench/site.mjs'
import { measureStopping } from './bench/stopping.mjs'
import { runInside } from './bench/timing.mjs'
import { main } from './set-up/run.mjs'

const PARTS = {
  peers: comparePeers,
  cards: ({ product }) => console.table([runInside(product, 'cards.mjs')]),
  diagrams: measureDiagrams,
  scaling: measureScaling,
  refusals: measureRefusals,
  stopping: measureStopping,
  site: ({ product }) => console.table([measureSite({ product })]),
}

await main(async () => {
  const asked = process.argv.slice(2)
  const unknown = asked.find((name) => !Object.hasOwn(PARTS, name))
  if (unknown) throw new Error(`there is no part "${unknown}"; choose from ${Object.keys(PARTS).join(', ')}`)

  const scratch = mkdtempSync(path.join(tmpdir(), 'markset-bench-'))
  try {
    const product = installProduct(scratch)
    const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
    console.log(`${cpus().length} × ${cpus()[0].model}, ${memory}, Node ${process.versions.node}`)
    for (const name of asked.length > 0 ? asked : Object.keys(PARTS)) {
      console.log(`\n${name}`)
      await PARTS[name]({ product, scratch })
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
})
