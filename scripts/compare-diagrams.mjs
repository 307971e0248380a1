// node scripts/compare-diagrams.mjs DOCS [OUT]. See "Diagrams" in docs/development.md.
import { installAll } from './set-up/install.mjs'
import { main, run } from './set-up/run.mjs'
import { setUpSource } from './set-up/steps.mjs'

await main(async () => {
  installAll()
  await setUpSource()
  const script = ['--import', 'tsx', 'scripts/compare-diagrams/main.ts', process.cwd()]
  run(process.execPath, [...script, ...process.argv.slice(2)], { stdio: 'inherit' })
})
