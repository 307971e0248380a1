import { CORNERS, SIDES, type BoxStyle, type Placement, type Position } from '../style.ts'
import { readColor } from '../values/colors.ts'
import { readImage } from '../values/images.ts'
import {
  readAbsoluteLength,
  readInteger,
  readLength,
  readNumber,
  readPosition,
  readPositiveLength,
  readShare,
} from '../values/lengths.ts'
import {
  complete,
  either,
  keyword,
  listOf,
  single,
  splitAt,
  wordOf,
  type Read,
  type ReadOne,
} from '../values/tokens.ts'
import { readAreas, readGridLine, readTracks } from '../values/tracks.ts'
import type { Longhands } from './longhand.ts'
import { count } from './text-properties.ts'

function each<const Name extends string, const Value>(
  names: readonly Name[],
  value: Value,
): Record<Name, Value> {
  return Object.fromEntries(names.map((name) => [name, value])) as Record<Name, Value>
}

function eachSide<const Start extends string, const End extends string>(start: Start, end: End) {
  return SIDES.map((side) => `${start}-${side}${end}` as const)
}

const AUTO = keyword(['auto'])

export const readLineWidth: ReadOne<number> = (token, context) => {
  const named = keyword([], { thin: 1, medium: 3, thick: 5 })(token, context)
  const width = named ?? (wordOf(token)?.endsWith('%') ? undefined : readAbsoluteLength(token, context))
  return width !== undefined && width >= 0 ? width : undefined
}

// Print has no use for the bevels of old screens.
export const readLineStyle = keyword(['none', 'solid', 'dashed', 'dotted', 'double'], {
  hidden: 'none',
  ...each(['groove', 'ridge', 'inset', 'outset'], 'solid'),
})

const SIZE_WORDS = keyword(['auto', 'min-content', 'max-content', 'fit-content'], {
  ...each(['none', 'stretch', '-webkit-fill-available'], 'auto'),
  content: 'max-content',
})
export const readSize = either(SIZE_WORDS, readPositiveLength)

export const readFactor: ReadOne<number> = (token, context) => {
  const factor = readNumber(token, context)
  return factor !== undefined && factor >= 0 ? factor : undefined
}

const readRadius: Read<Position> = (tokens, context) => {
  const radii = complete(tokens.map((token) => readPositiveLength(token, context)))
  return radii?.length === 1 || radii?.length === 2 ? [radii[0]!, radii.at(-1)!] : undefined
}

export const readBackgroundSize: Read<NonNullable<BoxStyle['background-size']>[number]> = (
  tokens,
  context,
) => {
  const sizes = complete(tokens.map((token) => either(AUTO, readPositiveLength)(token, context)))
  if (sizes?.length === 1 || sizes?.length === 2) return [sizes[0]!, sizes[1] ?? 'auto']
  return single(keyword(['cover', 'contain']))(tokens, context)
}

export const readRepeat: Read<readonly [boolean, boolean]> = (tokens, context) => {
  const read = keyword([], { repeat: true, space: true, round: true, 'no-repeat': false })
  const axes = complete(tokens.map((token) => read(token, context)))
  if (axes?.length === 1 || axes?.length === 2) return [axes[0]!, axes.at(-1)!]
  return single(keyword([], { 'repeat-x': [true, false], 'repeat-y': [false, true] }))(tokens, context)
}

const readRatio: Read<number | 'auto'> = (tokens, context) => {
  const [width, height = 1] = splitAt(tokens, '/').map((part) => single(readFactor)(part, context) ?? 0)
  return width && height ? Math.min(1000, Math.max(0.001, width / height)) : single(AUTO)(tokens, context)
}

const readPlacement: Read<Placement> = (tokens, context) => {
  const [left, right] = context.rtl ? (['end', 'start'] as const) : (['start', 'end'] as const)
  const read = keyword(
    [
      'normal',
      'start',
      'center',
      'end',
      'stretch',
      'baseline',
      'space-between',
      'space-around',
      'space-evenly',
    ],
    {
      auto: 'normal',
      left,
      right,
      ...each(['flex-start', 'self-start'], 'start'),
      ...each(['flex-end', 'self-end'], 'end'),
    },
  )
  return single(read)(
    tokens.filter((token) => !/^(?:safe|unsafe|first)$/.test(wordOf(token) ?? '')),
    context,
  )
}

function sideOf<const Other extends string>(others: readonly Other[]): Read<Other | 'left' | 'right'> {
  return (tokens, context) => {
    const [start, end] = context.rtl ? (['right', 'left'] as const) : (['left', 'right'] as const)
    return single(keyword([...others, 'left', 'right'], { 'inline-start': start, 'inline-end': end }))(
      tokens,
      context,
    )
  }
}

const readBreak: Read<NonNullable<BoxStyle['break-before']>> = (tokens, context) => {
  const [recto, verso] = context.rtl ? (['left', 'right'] as const) : (['right', 'left'] as const)
  const synonyms = {
    recto,
    verso,
    ...each(['always', 'all'], 'page'),
    ...each(['avoid-page', 'avoid-column'], 'avoid'),
  }
  return single(keyword(['auto', 'avoid', 'page', 'left', 'right', 'column'], synonyms))(tokens, context)
}

const readAutoFlow: Read<NonNullable<BoxStyle['grid-auto-flow']>> = (tokens, context) => {
  const words = complete(tokens.map((token) => keyword(['row', 'column', 'dense'])(token, context)))
  return words && { byColumn: words.includes('column'), dense: words.includes('dense') }
}

const readOpacity: ReadOne<number> = (token, context) => {
  const share = readShare(token, context)
  return share === undefined ? undefined : Math.max(0, Math.min(1, share))
}

const readGap = single(either(keyword(['normal']), readPositiveLength))

const readOverflow: Read<'visible' | 'hidden'> = (tokens, context) =>
  keyword(['visible', 'hidden'], each(['auto', 'scroll', 'clip', 'overlay'], 'hidden'))(tokens[0], context)

export const BOX: Longhands<BoxStyle> = {
  ...each(eachSide('margin', ''), [single(either(AUTO, readLength)), '0']),
  ...each(eachSide('padding', ''), [single(readPositiveLength), '0']),
  ...each(SIDES, [single(either(AUTO, readLength)), 'auto']),
  ...each([...eachSide('border', '-width'), 'column-rule-width'], [single(readLineWidth), 'medium']),
  ...each([...eachSide('border', '-style'), 'column-rule-style'], [single(readLineStyle), 'none']),
  ...each([...eachSide('border', '-color'), 'column-rule-color'], [single(readColor), 'currentcolor']),
  ...each(
    CORNERS.map((corner) => `border-${corner}-radius` as const),
    [readRadius, '0'],
  ),
  ...each(
    ['width', 'height', 'min-width', 'min-height', 'max-width', 'max-height', 'flex-basis'],
    [single(readSize), 'auto'],
  ),
  'box-sizing': [single(keyword(['content-box', 'border-box'])), 'content-box'],
  'aspect-ratio': [readRatio, 'auto'],
  'background-color': [single(readColor), 'transparent'],
  'background-image': [listOf(single(either(keyword(['none']), readImage))), 'none'],
  'background-size': [listOf(readBackgroundSize), 'auto'],
  'background-position': [listOf(readPosition), '0 0'],
  'background-repeat': [listOf(readRepeat), 'repeat'],
  'box-decoration-break': [single(keyword(['slice', 'clone'])), 'slice'],
  opacity: [single(readOpacity), '1'],
  overflow: [readOverflow, 'visible'],
  'object-fit': [single(keyword(['fill', 'contain', 'cover', 'none', 'scale-down'])), 'fill'],
  'object-position': [readPosition, 'center'],
  float: [sideOf(['none']), 'none'],
  clear: [sideOf(['none', 'both']), 'none'],
  // Paper does not scroll, so a sticky box stays where it is.
  position: [single(keyword(['static', 'relative', 'absolute', 'fixed'], { sticky: 'static' })), 'static'],
  'z-index': [single(either(AUTO, readInteger)), 'auto'],
  'flex-direction': [single(keyword(['row', 'row-reverse', 'column', 'column-reverse'])), 'row'],
  'flex-wrap': [single(keyword(['nowrap', 'wrap', 'wrap-reverse'])), 'nowrap'],
  'flex-grow': [single(readFactor), '0'],
  'flex-shrink': [single(readFactor), '1'],
  order: [single(readInteger), '0'],
  ...each(['row-gap', 'column-gap'], [readGap, 'normal']),
  ...each(
    ['align-content', 'align-items', 'align-self', 'justify-content', 'justify-items', 'justify-self'],
    [readPlacement, 'normal'],
  ),
  ...each(['grid-template-rows', 'grid-template-columns'], [readTracks, 'none']),
  ...each(['grid-auto-rows', 'grid-auto-columns'], [readTracks, 'auto']),
  'grid-template-areas': [readAreas, 'none'],
  'grid-auto-flow': [readAutoFlow, 'row'],
  ...each(['grid-row-start', 'grid-row-end', 'grid-column-start', 'grid-column-end'], [readGridLine, 'auto']),
  'column-count': [single(either(AUTO, count(100))), 'auto'],
  'column-width': [single(either(AUTO, readPositiveLength)), 'auto'],
  'column-span': [single(keyword(['none', 'all'])), 'none'],
  'column-fill': [single(keyword(['auto', 'balance'], { 'balance-all': 'balance' })), 'balance'],
  'table-layout': [single(keyword(['auto', 'fixed'])), 'auto'],
  'break-inside': [single(keyword(['auto', 'avoid'], each(['avoid-page', 'avoid-column'], 'avoid'))), 'auto'],
  ...each(['break-before', 'break-after'], [readBreak, 'auto']),
}
