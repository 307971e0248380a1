// A user's program, which check-install bundles with esbuild. It writes the sample in each format.
import { readFileSync, writeFileSync } from 'node:fs'
import { renderMarkdown } from 'markset'

const onWarning = ({ message }) => {
  throw new Error(message)
}
for (const format of ['pdf', 'png', 'svg']) {
  const [{ data }] = await renderMarkdown(readFileSync(process.argv[2]), { format, onWarning })
  writeFileSync(`sample.${format}`, data)
}
