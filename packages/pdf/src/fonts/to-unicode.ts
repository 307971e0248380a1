import { latin1Bytes, utf16Hex } from '../file/bytes.ts'
import type { PdfFile } from '../file/pdfkit-file.ts'
import type { Ref } from '../file/values.ts'
import type { Character } from './characters.ts'

// Limits of the CMap format.
const ENTRIES_PER_BLOCK = 100
const MAX_TEXT_LENGTH = 256

/** Writes the map from codes, which start at 1 and have `codeBytes` bytes, to text. */
export function writeToUnicode(file: PdfFile, characters: readonly Character[], codeBytes: 1 | 2): Ref {
  const hex = (code: number): string => `<${code.toString(16).padStart(2 * codeBytes, '0')}>`
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    `1 begincodespacerange ${hex(0)} ${hex(256 ** codeBytes - 1)} endcodespacerange`,
  ]
  for (let start = 0; start < characters.length; start += ENTRIES_PER_BLOCK) {
    const entries = characters
      .slice(start, start + ENTRIES_PER_BLOCK)
      .map(({ text }, index) => `${hex(start + index + 1)} <${utf16Hex(text.slice(0, MAX_TEXT_LENGTH))}>`)
    lines.push(`${entries.length} beginbfchar`, ...entries, 'endbfchar')
  }
  lines.push('endcmap CMapName currentdict /CMap defineresource pop end end')
  return file.writeStream({}, latin1Bytes(lines.join('\n')))
}
