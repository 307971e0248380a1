import { Command, InvalidArgumentError, Option } from 'commander'
import manifest from '../../../package.json' with { type: 'json' }
import { WRONG_USAGE } from './failure.ts'
import { mdToPdfFlags } from './md-to-pdf-flags.ts'
import { printError } from './messages.ts'

export interface Shard {
  /** From 1. */
  readonly number: number
  readonly count: number
}

/** The flags that steer the command. Those that only set an option are in settings/flag-settings.ts. */
export interface Flags {
  readonly path?: readonly string[]
  readonly string?: string
  readonly url?: readonly string[]
  readonly encoding?: string
  readonly output?: string
  readonly outDir?: string
  readonly config?: string
  readonly configFile?: string
  readonly var?: readonly string[]
  readonly printEffectiveConfig?: boolean
  readonly offline?: boolean
  readonly systemFonts?: boolean
  readonly watch?: boolean
  readonly preview?: boolean
  readonly jobs?: number
  readonly shard?: Shard
  readonly dryRun?: boolean
  readonly strict?: boolean
  readonly json?: boolean
  readonly quiet?: boolean
  readonly verbose?: boolean
  readonly listThemes?: boolean
  readonly [setting: string]: unknown
}

const EXAMPLES = `
Examples:
  md2pdf report.md                           write report.pdf beside it
  md2pdf report.md -o card.png -t nord       card.png, or card-01.png, card-02.png …
  cat notes.md | md2pdf > notes.pdf          from a pipe to a pipe
  md2pdf docs/ --out-dir pdf/                one PDF for each file, in the same tree
  md2pdf intro.md ch1.md -o book.pdf --toc   several files as one document
  md2pdf paper.md -t academic --preview      see the pages in a browser as you write
  md2pdf a.md -V theme.colors.link=teal      set any option or theme value

A length is a number and mm, cm, in, pt or px.
The flags of md-to-pdf, such as --pdf-options and --config-file, work too.
Exit status: 0 done; 1 failed, or warned under --strict; 2 wrong usage.`

function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier?: string[]) => [...(earlier ?? []), value])
}

function parseJobs(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999')
  return Number(text)
}

function parseShard(text: string): Shard {
  const [number = 0, count = 0] = /^\d+\/\d+$/.test(text) ? text.split('/').map(Number) : []
  if (number < 1 || number > count) throw new InvalidArgumentError('Give a part and a total, such as 2/8')
  return { number, count }
}

function printUsageError(text: string): void {
  const message = text
    .trim()
    .replace(/^error: /, '')
    .replace('(Did you', '(did you')
    .replace(/\. ([A-Z])(.*)$/, (_, initial: string, rest: string) => ` (${initial.toLowerCase()}${rest})`)
  printError({ code: 'invalid-option', message, status: WRONG_USAGE })
}

export function defineProgram(): Command {
  const program = new Command('md2pdf')
    .description('Turn Markdown into PDF, PNG, JPEG, WebP or SVG.')
    .argument('[input...]', 'files, folders, globs, a URL, or - for standard input')
    .optionsGroup('Input:')
    .addOption(repeatable('-p, --path <file>', 'an input file, folder or glob'))
    .option('-s, --string <markdown>', 'the Markdown itself')
    .addOption(repeatable('-u, --url <url>', 'the address of a Markdown file'))
    .option('--encoding <name>', 'of the input, such as windows-1252 or shift_jis')
    .option('--flavor <name>', 'commonmark, gfm or extended (the default)')
    .option('--dialect <name>', 'the tool it was written for, such as mdbook; none, or auto (the default)')
    .option('--breaks', 'a newline inside a paragraph is a line break')
    .optionsGroup('Output:')
    .option('-o, --output <file>', 'one document from all inputs; - is standard output')
    .addOption(
      new Option('--out-dir <folder>', 'one file for each input, in this folder').conflicts('output'),
    )
    .option('-f, --format <name>', 'pdf, png, jpeg, webp or svg; else by extension')
    .option('--scale <number>', 'device pixels for each px of an image (default: 2)')
    .option('--single-page', 'one page, as tall as its content')
    .optionsGroup('Look:')
    .option('-t, --theme <name|file>', 'a built-in theme, or a TOML or JSON file')
    .addOption(repeatable('--stylesheet <file>', 'a CSS file, over the theme; repeatable'))
    .option('--css <text>', 'CSS, after the files')
    .option('--code-theme <name>', 'any Shiki theme')
    .option('--page-size <size>', 'A3, A4, A5, Letter, Legal, Tabloid, card, slide, or as in 6x9in')
    .option('--orientation <name>', 'portrait or landscape')
    .option('--margin <lengths>', 'one to four, as in "25mm 18mm"')
    .option('--font-size <length>', 'of body text, as in 12pt')
    .option('--font <family|file>', 'for text and headings')
    .option('--code-font <family|file>', 'for code')
    .option('--no-system-fonts', 'ignore the fonts installed on this machine')
    .option('--justify', 'justify and hyphenate paragraphs')
    .option('--columns <number>', 'from 1 to 4')
    .optionsGroup('Document:')
    .option('--toc', 'add a table of contents')
    .option('--title-page', 'add a title page')
    .option('--page-numbers', 'number the pages')
    .option('--number-headings', 'number the headings')
    .option('--header <text>', 'may hold {page}, {pages}, {title}, {author}, {date} and {section}')
    .option('--footer <text>', 'written like --header')
    .option('--title <text>', 'else from the front matter or the first heading')
    .option('--author <name>', 'else from the front matter')
    .option('--lang <tag>', 'the language, such as de or zh-Hant')
    .addOption(repeatable('--pdf-standard <name>', 'a-2b, a-2a or ua-1; repeatable'))
    .optionsGroup('Configuration:')
    .option('-c, --config <file>', 'in place of the nearest md2pdf.toml')
    .addOption(repeatable('-V, --var <key.path=value>', 'set any option; repeatable'))
    .option('--print-effective-config', 'print the merged settings as TOML, and stop')
    .optionsGroup('Access:')
    .option('--offline', 'fetch nothing')
    .option('--allow-private-network', 'also fetch from loopback and private addresses')
    .option('--root <folder>', 'read images and chapters only from this folder')
    .optionsGroup('Running:')
    .option('-w, --watch', 'build again whenever a source changes')
    .option('--preview', 'watch, and serve the pages to a browser')
    .option('-j, --jobs <number>', 'documents to render at once (default: by cores)', parseJobs)
    .option('--shard <part/total>', 'render one stable part of a batch, such as 2/8', parseShard)
    .option('--dry-run', 'render and report, but write nothing')
    .option('--strict', 'exit with 1 if anything warned')
    .option('--json', 'print the files and warnings as JSON')
    .option('-q, --quiet', 'print only errors')
    .addOption(new Option('--verbose', 'also print the sources used, and timings').conflicts('quiet'))
    .option('--list-themes', 'list the built-in themes, and stop')
    .version(manifest.version, '--version', 'print the version, and stop')
    .helpOption('-h, --help', 'print this help, and stop')
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: printUsageError })
    .exitOverride()
  for (const option of mdToPdfFlags()) program.addOption(option)
  return program.addOption(new Option('-v').hideHelp())
}
