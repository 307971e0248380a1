import * as v from 'valibot'
import { isTable } from '../../theme/values/table.ts'
import { keepValid } from '../schema/check-settings.ts'
import { either, flag, oneOf, text, texts } from '../schema/schema-values.ts'
import type { Settings } from '../settings.ts'
import { codeThemeFor } from './highlight-styles.ts'
import { readPdfOptions } from './pdf-options.ts'
import { anything, hasNoEffect, NO_BROWSER, validTable, type Listener, type Translation } from './reading.ts'

interface Options {
  stylesheet?: string | string[]
  css?: string
  body_class?: string | string[]
  document_title?: string | number
  highlight_style?: string
  page_media_type?: string
  stylesheet_encoding?: string
  [other: string]: unknown
}

const WITHOUT_EFFECT: Readonly<Record<string, readonly [reason: string, hint?: string]>> = {
  launch_options: [NO_BROWSER],
  html_pdf_options: [NO_BROWSER],
  devtools: [NO_BROWSER, 'to see the pages as you write, use --preview'],
  port: ['no file server is started'],
  watch_options: ['watching needs no options'],
  gray_matter_options: ['front matter is read as YAML or TOML, and is never run'],
  marked_extensions: ['no script is run'],
  script: ['no script is run', 'formulas and Mermaid diagrams are drawn without one'],
}

const ENTRIES = {
  stylesheet: texts,
  css: text,
  body_class: texts,
  document_title: either('text', v.string(), v.number()),
  highlight_style: text,
  page_media_type: oneOf('screen', 'print'),
  stylesheet_encoding: text,
  pdf_options: anything,
  marked_options: anything,
  // These steer the command, so they are for the caller of `translateOptions` to obey or refuse.
  basedir: text,
  dest: text,
  md_file_encoding: text,
  as_html: flag,
  ...Object.fromEntries(Object.keys(WITHOUT_EFFECT).map((key) => [key, anything])),
}

export const OPTION_NAMES = Object.keys(ENTRIES)

const schema = v.partial(v.strictObject(ENTRIES))

const isEmpty = (value: unknown): boolean =>
  !value || ((isTable(value) || Array.isArray(value)) && Object.keys(value).length === 0)

/** Turns md-to-pdf's options, as its front matter or configuration file has them, into settings. */
export function translateOptions(data: unknown, listener: Listener): Translation {
  const options = keepValid(schema, data, listener.wrong) as Options
  for (const [key, [reason, hint]] of Object.entries(WITHOUT_EFFECT)) {
    if (!isEmpty(options[key])) listener.note(hasNoEffect([key], reason, hint))
  }
  if (options.page_media_type === 'screen') {
    const hint = 'move the rules that you need out of @media screen'
    listener.note(hasNoEffect(['page_media_type'], 'CSS is always read as for print', hint))
  }
  if (!/^utf-?8$/i.test(options.stylesheet_encoding ?? 'utf8')) {
    const hint = 'if its text looks wrong, start it with @charset'
    listener.note(hasNoEffect(['stylesheet_encoding'], "a style sheet's encoding is detected", hint))
  }

  const { stylesheet, css, body_class: classes, document_title: title, highlight_style: style } = options
  const { settings, beneathCss } = readPdfOptions(options.pdf_options, listener)
  return {
    beneathCss,
    settings: {
      ...settings,
      ...readMarkedOptions(options.marked_options, listener),
      ...(stylesheet && { stylesheet }),
      ...(css && { css }),
      ...(classes && { bodyClass: [classes].flat().flatMap((one) => one.match(/\S+/g) ?? []) }),
      ...(title && { metadata: { title: String(title) } }),
      ...(style && { codeHighlighting: { theme: codeTheme(style, listener) } }),
    },
  }
}

function codeTheme(style: string, { note }: Listener): string {
  const found = codeThemeFor(style)
  if ('theme' in found) return found.theme
  note({
    keyPath: ['highlight_style'],
    message: `highlight_style ${JSON.stringify(style.slice(0, 60))} has no counterpart, so code has the colours of ${found.standIn}`,
    hint: 'give the name of any Shiki theme',
  })
  return found.standIn
}

/** Marked's options that shape only the HTML that it writes, and nothing that a page shows. */
const UNSEEN = ['headerIds', 'mangle', 'xhtml', 'silent', 'smartLists', 'langPrefix', 'async']
// prettier-ignore
const OF_ITS_PARSER = [
  'pedantic', 'sanitize', 'sanitizer', 'baseUrl', 'headerPrefix', 'highlight', 'renderer', 'tokenizer', 'walkTokens',
  'extensions', 'hooks',
]

function readMarkedOptions(value: unknown, listener: Listener): Settings {
  const key = 'marked_options'
  const others = Object.fromEntries([...UNSEEN, ...OF_ITS_PARSER].map((name) => [name, anything]))
  const options: { breaks?: boolean; smartypants?: boolean; gfm?: boolean } = validTable(
    key,
    { breaks: flag, smartypants: flag, gfm: flag, ...others },
    value,
    listener,
  )
  for (const [name, given] of Object.entries(options)) {
    if (given && OF_ITS_PARSER.includes(name))
      listener.note(hasNoEffect([key, name], 'Marked is not the parser'))
  }
  const { breaks, smartypants, gfm } = options
  if (gfm === false) {
    const hint = 'pass --flavor commonmark, which reads no front matter either'
    listener.note(hasNoEffect([key, 'gfm'], "GitHub's syntax is still read", hint))
  }
  return {
    ...(breaks !== undefined && { breaks }),
    ...(smartypants !== undefined && { smartPunctuation: smartypants }),
  }
}
