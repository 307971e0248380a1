import { installForBuild } from './set-up/install.mjs'
import { main } from './set-up/run.mjs'
import { setUpBundle, setUpTypes } from './set-up/steps.mjs'

await main(async () => {
  await installForBuild()
  await setUpBundle()
  if (!process.argv.includes('--no-types')) await setUpTypes()
})
