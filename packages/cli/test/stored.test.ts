import { fileURLToPath } from 'node:url'
import { resolveDesign } from '@markset/core/settings/resolve-design'
import { describe, expect, it } from 'vitest'
import { planJobs } from '../src/plan/plan-jobs.ts'
import type { Flags } from '../src/program.ts'
import { inFolder } from './support.ts'

const stored = (name: string): string => fileURLToPath(new URL(`stored/version-1/${name}`, import.meta.url))

async function designFor(flags: Flags) {
  inFolder()
  const { jobs, warnings, failures } = await planJobs([], { string: '', ...flags })
  expect([warnings, failures]).toEqual([[], []])
  const { config, options } = jobs[0]!
  return resolveDesign({ config, options, warn: ({ message }) => expect.unreachable(message) })
}

describe('files of version 1 keep their meaning', () => {
  it('md2pdf.toml', async () => {
    expect(await designFor({ config: stored('md2pdf.toml') })).toMatchObject({
      theme: {
        page: { width: 576, height: 864, margin: { top: 96, right: 72, bottom: 96, left: 72 } },
        typography: { body: { font: '12px serif', lineHeight: 18 }, h1: { font: 'italic 600 24px serif' } },
        colors: { background: '#f8f1e3', link: 'teal' },
      },
      codeHighlighting: { theme: 'nord', lineNumbers: true },
      toc: { enabled: true, depth: 2, title: 'Overview' },
      titlePage: { enabled: true, logo: expect.stringMatching(/version-1\/logo\.svg$/) },
      header: { left: '{title}', center: '', right: '{section}' },
      footer: { left: '', center: '{page} / {pages}', right: '' },
      metadata: {
        authors: ['Ada', 'Grace'],
        date: '2031-05-04',
        keywords: ['one', 'two'],
        lang: 'de',
        dir: 'ltr',
      },
      labels: { note: 'NB', tip: 'Tipp' },
      ...{
        justify: true,
        hyphenate: false,
        columns: 2,
        titleBlock: false,
        twoSided: true,
        romanFolios: true,
      },
      ...{ watermark: 'Draft', scale: 1.5, quality: 0.8, pdfStandards: ['a-2b'], limits: { pages: 50 } },
    })
  })

  it('a theme in TOML', async () => {
    expect(await designFor({ theme: stored('theme.toml') })).toMatchObject({
      numberHeadings: true,
      theme: {
        page: { margin: { top: expect.closeTo(75.59, 1) } },
        typography: {
          body: { font: '16px serif', lineHeight: 24 },
          h1: {
            font: 'italic 600 32px "No Such Face", serif',
            lineHeight: 40,
            letterSpacing: -0.64,
            rule: 1,
          },
        },
        blocks: { list: { indent: 32, bullets: ['–'] }, table: { lines: 'ruled' } },
        colors: {
          text: '#3b2a1a',
          heading: 'rgb(90 30 10)',
          backgroundGradient: { type: 'linear', angle: 90 },
        },
      },
    })
  })

  it('a theme in JSON', async () => {
    expect((await designFor({ theme: stored('theme.json') })).theme).toMatchObject({
      page: { width: 600, height: 576 },
      typography: { code: { font: '10px monospace', lineHeight: 16 } },
      colors: { background: 'transparent' },
    })
  })
})
