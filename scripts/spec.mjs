import { installAll } from './set-up/install.mjs'
import { main, run } from './set-up/run.mjs'
import { setUpFonts } from './set-up/steps.mjs'

await main(async () => {
  installAll()
  await setUpFonts()
  run(process.execPath, ['--import=tsx', 'scripts/spec/main.ts', ...process.argv.slice(2)], {
    stdio: 'inherit',
  })
})
