import { renderRaster } from '@markset/skia/render-page'
import { expect, it } from 'vitest'
import { onWhite } from '../../../pdf/test/support/pages.ts'
import { decode, pixelAt } from '../../../pdf/test/support/pictures.ts'
import { load } from './support.ts'

const RED_SQUARE = 'width="40" height="40" fill="red"'

it.each([
  [
    'a mask',
    `<mask id="e"><rect width="20" height="40" fill="#808080"/></mask><rect ${RED_SQUARE} mask="url(#e)"/>`,
    [255, 127, 127],
    [255, 255, 255],
  ],
  [
    'a pattern',
    '<pattern id="e" width="50" height="9" x="-50" patternUnits="userSpaceOnUse"><rect width="20" height="9" fill="blue"/></pattern><rect width="40" height="40" fill="url(#e)"/>',
    [0, 0, 255],
    [255, 255, 255],
  ],
  [
    'a blend mode',
    '<rect width="20" height="40" fill="cyan"/><g><rect width="40" height="40" fill="yellow" style="mix-blend-mode: multiply"/></g>',
    [0, 255, 0],
    [255, 255, 0],
  ],
  [
    'a drop shadow',
    '<filter id="e" width="3"><feDropShadow dx="20" stdDeviation="1" flood-color="blue"/></filter><rect width="20" height="40" fill="red" filter="url(#e)"/>',
    [255, 0, 0],
    [0, 0, 255],
  ],
  [
    'a filter whose inputs are implied',
    '<filter id="e" width="3"><feOffset dx="20"/><feBlend in="SourceGraphic"/></filter><rect width="20" height="40" fill="red" filter="url(#e)"/>',
    [255, 0, 0],
    [255, 0, 0],
  ],
  [
    'a filter in tiny units',
    '<filter id="e"><feColorMatrix type="saturate"/></filter><rect width="40000" height="40000" fill="red" filter="url(#e)" transform="scale(.001)"/>',
    [255, 0, 0],
    [255, 0, 0],
  ],
  ['a CSS filter', `<rect ${RED_SQUARE} style="filter: invert(1)"/>`, [0, 255, 255], [0, 255, 255]],
])('draws %s', async (_, content, left, right) => {
  const markup = `<svg width="40" height="40">${content}</svg>`
  const { drawings, warnings } = await load([{ source: { kind: 'svg', markup } }])
  expect(warnings).toEqual([])
  const picture = decode(
    await renderRaster(onWhite(drawings[0]?.graphics ?? []), { format: 'png', scale: 1, quality: 1 }),
  )
  const near = (levels: number[]): unknown[] => levels.map((level): unknown => expect.closeTo(level, -1))
  expect([pixelAt(picture, 10, 20).slice(0, 3), pixelAt(picture, 30, 20).slice(0, 3)]).toEqual([
    near(left),
    near(right),
  ])
})
