import { languageId } from '@markset/core/assets/code/languages'
import type { TokenizeRequest, TokenizeResult } from '@markset/core/assets/code/tokenize'
import { colourCode } from '../colour-code.ts'

const known = new Map<string, TokenizeResult['blocks'][number]>()

/** Colours only the blocks that no earlier request had. */
export async function run(request: TokenizeRequest): Promise<TokenizeResult> {
  const keyOf = ({ language, text }: TokenizeRequest['blocks'][number]): string =>
    [request.theme, request.maxLineLength, languageId(language), text].join('\n')
  const missing = request.blocks.filter((block) => !known.has(keyOf(block)))
  const result = await colourCode({ ...request, blocks: missing })
  missing.forEach((block, index) => known.set(keyOf(block), result.blocks[index]))
  return { ...result, blocks: request.blocks.map((block) => known.get(keyOf(block))) }
}
