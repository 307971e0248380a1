import type { CompleteTheme, ThemeColors } from '../theme.ts'

// The two starting points of every theme. A card is read on a phone and paper in the hand, so they differ in
// their proportions, not only in size.

const COLORS: ThemeColors = {
  background: '#ffffff',
  text: '#111827',
  link: '#2563eb',
  mutedText: '#5b6472',
  border: '#cdd2da',
  subtleBorder: '#e5e7eb',
  codeBackground: '#f5f6f8',
  quoteBackground: '#f9fafb',
  quoteBorder: '#cdd2da',
  imageBackground: '#f3f4f6',
  imageAccent: '#9ca3af',
  checkboxChecked: '#2563eb',
  checkboxCheckedMark: '#ffffff',
  checkboxUnchecked: '#8b93a1',
}

const BULLETS = ['•', '◦', '▪']
const SCRIPT = { scale: 0.72, rise: 0.36, drop: 0.16 }

export const CARD_THEME: CompleteTheme = {
  page: { width: 1080, height: 1440, margin: { top: 80, right: 72, bottom: 80, left: 72 } },
  typography: {
    h1: { font: 'bold 52px sans-serif', lineHeight: 72 },
    h2: { font: 'bold 38px sans-serif', lineHeight: 54 },
    h3: { font: 'bold 30px sans-serif', lineHeight: 44 },
    h4: { font: 'bold 26px sans-serif', lineHeight: 38 },
    body: { font: '28px sans-serif', lineHeight: 44 },
    code: { font: '24px monospace', lineHeight: 36 },
  },
  blocks: {
    paragraph: { marginBottom: 24, indent: 0, orphans: 2, widows: 2 },
    heading: { marginTop: 40, marginBottom: 12 },
    list: { marginBottom: 24, itemGap: 8, indent: 36, bullets: BULLETS },
    code: { marginBottom: 24, padding: 24, radius: 12, borderWidth: 0, tabSize: 4 },
    inlineCode: { padding: 6, radius: 6 },
    link: { underline: false },
    quote: { marginBottom: 16, padding: 12, barWidth: 6, italic: false },
    callout: { marginBottom: 24, padding: 20, barWidth: 6, radius: 10, tint: 0.065 },
    script: SCRIPT,
    table: {
      marginBottom: 24,
      cellPadding: 16,
      lines: 'rows',
      borderWidth: 1.5,
      width: 'content',
      align: 'start',
    },
    image: { marginBottom: 24, align: 'center', captionGap: 12 },
    math: { marginBottom: 24, padding: 16 },
    diagram: { marginBottom: 24 },
    rule: { margin: 36, thickness: 2 },
    definition: { marginBottom: 24, indent: 40 },
    footnote: { marginTop: 32, gap: 8, ruleLength: 240 },
    contents: { marginBottom: 40, indent: 32, entryGap: 6, leader: '.' },
    running: { rule: 0 },
    titlePage: { align: 'start', logoHeight: 140, rule: 6, spacing: 1, position: 0.36 },
    columns: { gap: 48 },
    watermark: { opacity: 0.08 },
  },
  colors: COLORS,
}

/** A4, with 10.5 pt text and margins of 22 mm. Eighty columns of code fit on a line. */
export const PAPER_THEME: CompleteTheme = {
  page: { width: 793.7, height: 1122.52, margin: { top: 83, right: 83, bottom: 83, left: 83 } },
  typography: {
    h1: { font: 'bold 28px sans-serif', lineHeight: 35 },
    h2: { font: '600 21px sans-serif', lineHeight: 28 },
    h3: { font: '600 17px sans-serif', lineHeight: 24 },
    h4: { font: '600 14.5px sans-serif', lineHeight: 21.5 },
    body: { font: '14px sans-serif', lineHeight: 21.5 },
    code: { font: '12px monospace', lineHeight: 18 },
  },
  blocks: {
    paragraph: { marginBottom: 11, indent: 0, orphans: 2, widows: 2 },
    heading: { marginTop: 24, marginBottom: 7 },
    list: { marginBottom: 11, itemGap: 3, indent: 22, bullets: BULLETS },
    code: { marginBottom: 13, padding: 12, radius: 5, borderWidth: 0, tabSize: 4 },
    inlineCode: { padding: 2.5, radius: 3 },
    link: { underline: false },
    quote: { marginBottom: 13, padding: 8, barWidth: 3, italic: false },
    callout: { marginBottom: 13, padding: 10, barWidth: 3, radius: 5, tint: 0.065 },
    script: SCRIPT,
    table: {
      marginBottom: 15,
      cellPadding: 9,
      lines: 'rows',
      borderWidth: 0.75,
      width: 'content',
      align: 'start',
    },
    image: { marginBottom: 15, align: 'center', captionGap: 7 },
    math: { marginBottom: 11, padding: 3 },
    diagram: { marginBottom: 15 },
    rule: { margin: 20, thickness: 1 },
    definition: { marginBottom: 11, indent: 22 },
    footnote: { marginTop: 18, gap: 3, ruleLength: 140 },
    contents: { marginBottom: 24, indent: 16, entryGap: 2, leader: '.' },
    running: { rule: 0 },
    titlePage: { align: 'start', logoHeight: 72, rule: 3, spacing: 1, position: 0.36 },
    columns: { gap: 26 },
    watermark: { opacity: 0.08 },
  },
  colors: COLORS,
}
