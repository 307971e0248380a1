const ESCAPE = '\u001B'
const BELL = '\u0007'

/** A control sequence, a command such as a link or a window title, a choice of character set, or a lone escape. */
const TERMINAL_CODE = new RegExp(
  String.raw`${ESCAPE}(?:\[[0-?]*[ -/]*[@-~]|\][^${BELL}${ESCAPE}\n]*(?:${BELL}|${ESCAPE}\\)|[()][A-Z\d]|[78=>]|)`,
  'g',
)
const FENCE = /^(?:[ \t>]|[-*+] |\d{1,9}[.)] )*(`{3,}(?!.*`)|~{3,})[ \t]*(.*)/

export function withoutTerminalCodes(text: string): string {
  return text.replace(TERMINAL_CODE, '')
}

/** The text with only the codes that set colours and styles. */
export function withOnlyColorCodes(text: string): string {
  return text.replace(TERMINAL_CODE, (code) => (/^.\[[\d;:]*m$/.test(code) ? code : ''))
}

/** Drops the codes everywhere but in `ansi` fences. It runs before parsing, as their brackets would upset links. */
export function dropPastedCodes(markdown: string): string {
  if (!markdown.includes(ESCAPE)) return markdown
  let open: { marks: string; isAnsi: boolean } | undefined
  const lines = markdown.split('\n').map((typed) => {
    const line = withoutTerminalCodes(typed)
    const [, marks, info = ''] = FENCE.exec(line) ?? []
    if (!open) open = marks ? { marks, isAnsi: /^(?:\{ *\.?)?ansi\b/i.test(info) } : undefined
    else if (marks?.startsWith(open.marks) && info === '') open = undefined
    else if (open.isAnsi) return typed
    return line
  })
  return lines.join('\n')
}
