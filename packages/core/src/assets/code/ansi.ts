import Anser from 'anser'
import type { RawToken } from './tokenize.ts'

/** A terminal's black and white are its ordinary text, whichever the code panel is nearer to. */
const ORDINARY = new Set(['0, 0, 0', '255, 255, 255'])
const DIM = 'rgb(128, 128, 128)'

/** The tokens of each line of a terminal's output, whose only codes are those of colours and styles. */
export function tokenizeAnsi(terminalText: string): RawToken[][] {
  const lines: RawToken[][] = [[]]
  for (const { content, fg, bg, decorations } of Anser.ansiToJson(withPlainParameters(terminalText))) {
    // Tokens have no background, so a label such as white on red is set in bold red.
    const [ink, ground] = [fg, bg].map((rgb) =>
      rgb && !ORDINARY.has(rgb.replace(/, ?/g, ', ')) ? `rgb(${rgb})` : undefined,
    )
    const style = {
      color: ink ?? ground ?? (decorations.includes('dim') ? DIM : undefined),
      bold: decorations.includes('bold') || ground !== undefined,
      italic: decorations.includes('italic'),
    }
    content.split('\n').forEach((text, index) => {
      if (index > 0) lines.push([])
      if (text) lines.at(-1)?.push({ text, ...style })
    })
  }
  return lines
}

/** Anser does not read the standard's colons, as in `38:5:208` and `38:2::255:0:0`. */
function withPlainParameters(text: string): string {
  return text.replace(/(?<=\p{Cc}\[)[\d;]*:[\d;:]*(?=m)/gu, (parameters) =>
    parameters.replace(/\b4:\d/g, '4').replace(/:+/g, ';'),
  )
}
