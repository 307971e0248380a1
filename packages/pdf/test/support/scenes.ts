import type { Graphic, Ink } from '@markset/core/graphics/graphic'
import { type Path, polyline, rectPath } from '@markset/core/graphics/path'
import { color, line } from './pages.ts'

const box = (x: number, y: number, fill: Ink, size = 80): Graphic => ({
  kind: 'rect',
  x,
  y,
  width: size,
  height: size,
  fill,
})
const stops = (...colors: string[]) =>
  colors.map((css, index) => ({ offset: index / (colors.length - 1), color: color(css) }))
const across = (x: number, ...colors: string[]) =>
  ({ kind: 'linear', from: [x, 0], to: [x + 80, 0], stops: stops(...colors) }) as const

const STAR: Path = [...polyline([40, 0], [65, 80], [0, 30], [80, 30], [15, 80]), ['Z']]
const ZIGZAG = polyline([10, 70], [40, 15], [70, 70])
const at = (x: number, y: number, ...children: Graphic[]): Graphic => ({
  kind: 'group',
  transform: [1, 0, 0, 1, x, y],
  children,
})
const pair = [box(0, 0, color('red'), 50), box(25, 25, color('blue'), 50)]
const tiny: Graphic[] = [
  { kind: 'path', path: rectPath({ x: 0, y: 0, width: 0.4, height: 0.4 }, 0.104), fill: color('teal') },
]
const big = { size: 30 }

/** Between them they use every field of every kind of graphic but images. */
export const SCENES: Readonly<Record<string, readonly Graphic[]>> = {
  'fills and strokes': [
    at(10, 10, { kind: 'path', path: STAR, fill: color('gold'), stroke: { ink: color('#00f8'), width: 6 } }),
    at(110, 10, { kind: 'path', path: STAR, fill: color('green'), evenOdd: true }),
    at(210, 10, {
      kind: 'path',
      path: rectPath({ x: 0, y: 0, width: 80, height: 80 }, 24),
      fill: color('#f008'),
    }),
    at(310, 10, { kind: 'path', path: ZIGZAG, stroke: { ink: color('navy'), width: 14, miterLimit: 1.2 } }),
    at(10, 110, {
      kind: 'path',
      path: ZIGZAG,
      stroke: { ink: color('navy'), width: 14, cap: 'round', join: 'round' },
    }),
    at(110, 110, {
      kind: 'path',
      path: ZIGZAG,
      stroke: { ink: color('navy'), width: 14, cap: 'square', join: 'bevel' },
    }),
    at(210, 110, {
      kind: 'path',
      path: ZIGZAG,
      stroke: { ink: color('navy'), width: 8, dash: [14, 8], dashOffset: -5 },
    }),
    at(310, 110, { kind: 'path', path: ZIGZAG, stroke: { ink: color('navy'), width: 8 } }),
  ],
  gradients: [
    box(10, 10, across(10, 'red', 'yellow', 'blue')),
    box(110, 10, across(110, '#f00f', '#00f0')),
    box(210, 10, {
      kind: 'radial',
      center: [250, 50],
      radius: 35,
      focus: [235, 40],
      stops: stops('white', 'purple'),
    }),
    box(310, 10, {
      kind: 'radial',
      center: [0, 0],
      radius: 1,
      transform: [40, 10, 0, 20, 350, 50],
      stops: stops('#0000', '#080'),
    }),
    box(10, 110, {
      ...across(10),
      stops: [0.25, 0.5, 0.5, 0.75].map((offset, index) => ({
        offset,
        color: color(index % 2 ? 'black' : 'orange'),
      })),
    }),
    at(110, 110, { kind: 'path', path: ZIGZAG, stroke: { ink: across(0, 'red', '#00f4'), width: 14 } }),
    at(210, 110, {
      kind: 'path',
      path: ZIGZAG,
      stroke: { ink: { ...across(0, 'red', 'blue'), transform: [0, 1, -3, 0, 0, 0] }, width: 14 },
    }),
    box(310, 110, { kind: 'linear', from: [0, 0], to: [0, 0], stops: stops('red', 'green') }),
  ],
  groups: [
    { kind: 'group', transform: [1, 0, 0, 1, 10, 10], opacity: 0.5, children: pair },
    { kind: 'group', transform: [0.7, 0.7, -0.7, 0.7, 160, 0], children: pair },
    { kind: 'group', transform: [1, 0, 0, 1, 220, 10], clip: { path: STAR, evenOdd: true }, children: pair },
    { kind: 'group', transform: [1, 0, 0, 1, 310, 10], clip: { path: STAR }, opacity: 0.7, children: pair },
    { kind: 'group', transform: [200, 0, 0, 200, 10, 110], children: tiny },
    {
      kind: 'group',
      transform: [0.00115, 0, 0, 0.00115, 110, 110],
      children: [box(0, 0, color('brown'), 70_000)],
    },
    {
      kind: 'group',
      opacity: 0.6,
      children: [{ kind: 'group', opacity: 0.6, children: line('Faint', { x: 220, y: 160, font: big }) }],
    },
    { kind: 'group', transform: [0, 0, 0, 0, 0, 0], children: pair },
  ],
  'Latin text': [
    ...line('Office AVATAR fjörd, tiếng Việt', { y: 36, font: { size: 24 } }),
    ...line('Slanted', { y: 80, font: big, run: { syntheticItalic: true }, color: color('crimson') }),
    ...line('Heavy', { x: 160, y: 80, font: big, run: { syntheticBold: true } }),
    ...line('Pale', { x: 280, y: 80, font: big, color: color('#0006') }),
    ...line('Shapes 12 . . .', { y: 130, font: big, decorative: true, color: color('green') }),
    ...line('Both', {
      x: 260,
      y: 130,
      font: big,
      decorative: true,
      run: { syntheticBold: true, syntheticItalic: true },
    }),
    ...line('a -> b != \u{10400} x\u0323\u0302', {
      y: 180,
      font: { ...big, families: ['monospace'] },
      code: true,
    }),
  ],
  'other scripts and emoji': [
    ...line('مَرْحَبًا بالعالم لا שָׁלוֹם', { y: 40, font: big }),
    ...line('हिन्दी क्षत्रिय कार्यक्रम', { y: 88, font: big }),
    ...line('วันที่ น้ำ', { y: 136, font: big }),
    ...line('🎉👩🏽‍💻🇧🇷❤️1️⃣', { y: 184, font: big }),
    ...line('🎉', { x: 300, y: 184, font: big, decorative: true }),
  ],
}
