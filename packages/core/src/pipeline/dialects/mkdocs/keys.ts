import { textAt, type PageData } from '../../project/page-data.ts'

/** The keys whose label is not just their name with capitals. */
const LABELS = new Map(
  Object.entries({
    Ctrl: 'control',
    Cmd: 'command',
    Win: 'windows',
    Option: 'opt',
    AltGr: 'altgr alt-graph',
    Esc: 'escape',
    Del: 'delete',
    Ins: 'insert',
    Enter: 'return',
    Space: 'spc',
    Tab: 'tabulator',
    Fn: 'function',
    Backspace: 'back bksp',
    'Page Up': 'pg-up prior',
    'Page Down': 'pg-dn next',
    'Print Screen': 'prtsc',
    Up: 'arrow-up',
    Down: 'arrow-down',
    Left: 'arrow-left',
    Right: 'arrow-right',
    '+': 'plus add',
    '-': 'minus hyphen subtract',
    '=': 'equal equals',
    ',': 'comma',
    '.': 'period',
    ':': 'colon',
    ';': 'semicolon',
    '/': 'slash',
    '\\': 'backslash',
    '|': 'bar pipe',
    '?': 'question question-mark',
    '!': 'exclam exclamation',
    '~': 'tilde',
    _: 'underscore',
    '`': 'grave grave-accent',
    "'": 'single-quote',
    '"': 'double-quote dblquote',
    '<': 'less lt less-than',
    '>': 'greater gt greater-than',
    '[': 'bracket-left open-bracket',
    ']': 'bracket-right close-bracket',
    '{': 'brace-left open-brace',
    '}': 'brace-right close-brace',
  }).flatMap(([label, names]) => names.split(' ').map((name) => [name, label] as const)),
)

/** HTML for `ctrl+alt+"My Key"`, which stands between `++` and `++`. */
export function keysHtml(written: string, options: PageData): string {
  const labels = (written.match(/"[^"]+"|'[^']+'|[\w-]+/g) ?? []).map((key) => {
    if (/^["']/.test(key)) return key.slice(1, -1)
    const name = key.replace(/(?<=[a-z])(?=[A-Z])|_/g, '-').toLowerCase()
    const words = name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
    return textAt(options, 'key_map', name) ?? LABELS.get(name) ?? words
  })
  const literal = (text: string): string =>
    text.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`)
  return labels
    .map((label) => `<kbd>${literal(label)}</kbd>`)
    .join(literal(textAt(options, 'separator') ?? '+'))
}
