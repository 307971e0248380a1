import { Option } from 'commander'

// prettier-ignore
const FLAGS = [
  '--config-file <file>', '--basedir <folder>', '--document-title <text>', '--body-class <name>',
  '--highlight-style <name>', '--pdf-options <json>', '--marked-options <json>', '--md-file-encoding <name>',
  '--stylesheet-encoding <name>', '--page-media-type <name>', '--launch-options <json>', '--html-pdf-options <json>',
  '--gray-matter-options <json>', '--watch-options <json>', '--port <number>', '--devtools', '--as-html',
]

/** The flags of md-to-pdf that markset does not have under the same name. The help does not list them. */
export function mdToPdfFlags(): Option[] {
  return FLAGS.map((flags) => {
    const option = new Option(flags).hideHelp()
    if (option.long !== '--body-class') return option
    return option.argParser((value, earlier?: string[]) => [...(earlier ?? []), value])
  })
}
