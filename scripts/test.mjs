import { installAll, installSiteHosts } from './set-up/install.mjs'
import { main, run } from './set-up/run.mjs'
import { setUpBundle } from './set-up/steps.mjs'

await main(async () => {
  installAll()
  installSiteHosts()
  await setUpBundle()
  run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
    stdio: 'inherit',
  })
})
