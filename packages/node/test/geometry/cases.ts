// Every element that `box` or `span` makes is measured. `css` is a style sheet for the case.

const tag =
  (name) =>
  (style, ...children) =>
    `<${name} data-box style="${style}">${children.join('')}</${name}>`
const box = tag('div')
const span = tag('span')
const tall = (height, style = '') => box(`height:${height}px;${style}`)
const sized = (width, height, style = '') => tall(height, `width:${width}px;${style}`)
const picture = (style) =>
  `<img alt="" data-box style="${style}" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='120' height='60'/%3E">`
const flex = (style, ...items) => box(`display:flex;${style}`, ...items)
const grid = (style, ...items) => box(`display:grid;${style}`, ...items)
const SHORT = 'Some words'
const LONG = 'The quick brown fox jumps over the lazy dog and then runs far into the quiet wood by the river'
const three = [sized(60, 20), sized(80, 40), sized(50, 30)]
const cells = (count) => Array.from({ length: count }, (_, index) => tall(20 + 5 * index))
const lines = (count) => Array.from({ length: count }, () => box('', SHORT))

export const CASES = {
  'padding and borders by side': box(
    'padding:5px 10px 15px 20px;border:solid;border-width:1px 2px 3px 4px',
    tall(20),
  ),
  'sibling margins': tall(20, 'margin-bottom:30px') + tall(20, 'margin-top:12px'),
  'negative margins':
    tall(40, 'margin-bottom:-10px') + tall(20, 'margin-top:25px') + tall(9, 'margin-top:-4px'),
  'a margin through its parent': tall(5) + box('margin:10px', tall(20, 'margin:25px')) + tall(5),
  'margins held by padding': box('padding:1px', tall(20, 'margin:25px')) + tall(5),
  'margins through an empty box':
    tall(9) + '<div style="margin:20px 0 30px"></div>' + tall(9, 'margin-top:10px'),
  'margins held by a new context':
    box('display:flow-root', tall(20, 'margin:15px')) + box('overflow:hidden', tall(9, 'margin:7px')),
  'automatic margins':
    sized(100, 9, 'margin:0 auto') + sized(100, 9, 'margin-left:auto') + sized(100, 9, 'margin-right:auto'),
  percentages: box('width:50%;padding:5%;margin-left:10%', tall(10, 'width:25%')),
  'box-sizing':
    sized(200, 50, 'box-sizing:border-box;padding:10px;border:5px solid') + sized(200, 50, 'padding:10px'),
  'least and greatest widths':
    tall(9, 'max-width:120px') +
    tall(9, 'width:20px;min-width:30%') +
    tall(9, 'max-width:10px;min-width:40px'),
  'least and greatest heights': box('min-height:70px', SHORT) + tall(90, 'max-height:30px'),
  'percentage heights': tall(100, 'padding:4px').replace('</div>', `${box('height:50%')}</div>`),
  units:
    box('width:2in;height:1cm;margin-left:10mm;padding:6pt 1pc') +
    box('font-size:20px;width:10em;height:2rem') +
    box('width:20ch;height:3ex'),
  'calculations and variables': box(
    '--gap:12px',
    box('width:calc(50% - var(--gap) * 2);height:max(10px,1em);margin-left:clamp(5px,10%,30px)'),
  ),
  'widths from content':
    box('width:max-content', SHORT) +
    box('width:min-content', SHORT) +
    box('width:fit-content;margin:auto', SHORT),
  'aspect-ratio': box('width:160px;aspect-ratio:16/9'),
  'display none': tall(9) + '<div style="display:none;height:50px">x</div>' + tall(9),
  'wrapped text': box('', LONG) + box('width:150px', LONG),
  'line heights':
    box('line-height:2', LONG) + box('line-height:13px', LONG) + box('line-height:normal', LONG),
  'font sizes': box('font-size:150%', LONG) + box('font-size:9pt;line-height:1.3', LONG),
  'text-align': ['left', 'center', 'right']
    .map((side) => box(`text-align:${side}`, span('', SHORT)))
    .join(''),
  'text-indent': box('text-indent:30px', span('', SHORT)),
  'letter and word spacing':
    box('letter-spacing:2px', span('', SHORT)) + box('word-spacing:9px', span('', SHORT)),
  'text-transform': box('text-transform:uppercase', span('', SHORT)),
  'white-space':
    box('white-space:pre', span('', 'a   b'), '\nc') + box('white-space:pre-line', 'a\nb   ', span('', 'c')),
  'a space after a kept space': box('', span('white-space:pre', 'a '), ' ', span('', 'b')),
  'inline edges': box(
    '',
    'a ',
    span('padding:2px 8px;margin:0 6px;border:1px solid', SHORT),
    ' ',
    span('', 'b'),
  ),
  'larger inline text': box('line-height:1.25', 'a ', span('font-size:32px', 'B'), span('', ' c')),
  'vertical-align by length': box('', 'a', span('vertical-align:8px', 'b'), span('vertical-align:-5px', 'c')),
  'inline blocks': box(
    '',
    'a ',
    sized(50, 40, 'display:inline-block'),
    box('display:inline-block;padding:5px;margin:3px', SHORT),
  ),
  'inline blocks aligned': box(
    '',
    ...['top', 'middle', 'bottom'].map((to, index) =>
      sized(30, 50 - index * 12, `display:inline-block;vertical-align:${to}`),
    ),
    'a',
  ),
  'inline blocks that wrap': box('', ...[1, 2, 3].map(() => box('display:inline-block;width:45%', SHORT))),
  'a span as a block': box('', 'a', span('display:block;margin:5px', SHORT), 'b'),
  'floats side by side': box(
    'display:flow-root',
    sized(100, 40, 'float:left'),
    sized(80, 60, 'float:left;margin:5px'),
    sized(70, 20, 'float:right'),
  ),
  'a float that drops': box('display:flow-root', sized(250, 40, 'float:left'), sized(200, 20, 'float:left')),
  'text around a float':
    sized(150, 30, 'float:left;margin-right:10px') +
    box('', span('', 'First'), ` ${LONG} `, span('', 'last')),
  'a float at the end of a line': box('', span('', SHORT), span('float:right', '2031')),
  clear:
    sized(50, 40, 'float:left') +
    sized(50, 70, 'float:right') +
    tall(9, 'clear:left') +
    tall(9, 'clear:both'),
  'a new context beside a float': sized(90, 50, 'float:left') + box('overflow:hidden', SHORT),
  'a clearing pseudo-element': {
    css: '.held::after{content:"";display:table;clear:both}',
    html: `<div class="held">${sized(50, 40, 'float:left')}</div>${tall(9)}`,
  },
  'flex row with gaps': flex('gap:10px', ...three),
  ...Object.fromEntries(
    ['center', 'flex-end', 'space-between', 'space-around', 'space-evenly'].map((way) => [
      `justify-content ${way}`,
      flex(`justify-content:${way}`, ...three),
    ]),
  ),
  ...Object.fromEntries(
    ['center', 'flex-end'].map((way) => [
      `align-items ${way}`,
      flex(`align-items:${way};height:80px`, ...three),
    ]),
  ),
  'stretched items': flex('', box('width:100px', LONG), box('padding:4px', SHORT)),
  'items on a baseline': flex(
    'align-items:baseline',
    box('font-size:32px;line-height:40px', 'A'),
    box('padding-top:3px', SHORT),
  ),
  'flex-grow': flex('gap:6px', tall(9, 'flex:1'), tall(9, 'flex:2'), sized(50, 9, 'flex-grow:1')),
  'flex-shrink': flex('', sized(300, 9), sized(200, 9, 'flex-shrink:2'), sized(60, 9, 'flex:none')),
  'flex within limits': flex(
    '',
    tall(9, 'flex:1;max-width:50px'),
    tall(9, 'flex:1;min-width:220px'),
    tall(9, 'flex:1'),
  ),
  'flex with text': flex('gap:10px', box('', LONG), box('', SHORT)),
  'flex-wrap': flex('flex-wrap:wrap;gap:8px 12px', ...[1, 2, 3, 4, 5].map((n) => sized(90 + n * 8, 10 * n))),
  'an automatic margin in a row': flex('', sized(50, 9), sized(50, 9, 'margin-left:auto'), sized(50, 9)),
  'order and reverse': flex(
    'flex-direction:row-reverse',
    sized(50, 9, 'order:2'),
    sized(70, 9),
    sized(30, 9),
  ),
  'flex column': flex('flex-direction:column;gap:5px;align-items:center', ...three),
  'flex column of a stated height': flex(
    'flex-direction:column;height:200px',
    tall(20),
    box('flex:1'),
    tall(30),
  ),
  'flex column centred': flex(
    'flex-direction:column;height:200px;justify-content:center',
    tall(20),
    box('', SHORT),
  ),
  'nested flex': flex(
    'gap:4px',
    flex('flex:1;flex-direction:column', tall(20), tall(30)),
    flex('flex:1;align-items:center', sized(20, 10)),
  ),
  'inline-flex': box('', 'a ', box('display:inline-flex;gap:5px', box('', 'b'), box('', 'c'))),
  'grid of fractions': grid('grid-template-columns:100px 1fr 2fr;gap:10px', ...cells(5)),
  'grid with repeat and minmax': grid('grid-template-columns:repeat(2,minmax(50px,1fr)) 20%', ...cells(4)),
  'grid that fills': grid('grid-template-columns:repeat(auto-fill,minmax(110px,1fr));gap:8px', ...cells(4)),
  'grid by content': grid(
    'grid-template-columns:auto 1fr max-content;gap:4px',
    box('', SHORT),
    box('', LONG),
    box('', 'end'),
  ),
  'grid spans': grid(
    'grid-template-columns:repeat(3,1fr);gap:5px',
    box('grid-column:span 2', SHORT),
    box('grid-row:span 2', LONG),
    tall(30),
    tall(20),
  ),
  'grid lines': grid(
    'grid-template-columns:repeat(4,1fr);grid-template-rows:40px 60px',
    box('grid-column:2/-1;grid-row:2'),
    box('grid-column:1/3'),
  ),
  'grid areas': grid(
    "grid-template-areas:'a a' 'b c';grid-template-columns:120px 1fr",
    tall(20, 'grid-area:c'),
    tall(30, 'grid-area:a'),
    box('grid-area:b'),
  ),
  'grid alignment': grid(
    'grid-template-columns:1fr 1fr;grid-auto-rows:60px;place-items:center',
    sized(30, 10),
    sized(40, 20, 'justify-self:end;align-self:end'),
  ),
  columns: box('columns:2;column-gap:20px', ...lines(6)),
  'columns by width': box('column-width:110px;column-gap:10px', ...lines(6)),
  'column-span': box('columns:2', ...lines(2), box('column-span:all', SHORT), ...lines(4)),
  'relative position': tall(20, 'position:relative;left:15px;top:10px;width:90px') + tall(9),
  'absolute position': box(
    'position:relative;height:120px;margin:20px;border:3px solid;padding:9px',
    sized(40, 20, 'position:absolute;right:10px;bottom:5px'),
    box('position:absolute;left:10%;top:50%', SHORT),
  ),
  'absolute between edges': box(
    'position:relative;height:100px',
    box('position:absolute;inset:10px 20px'),
    sized(50, 20, 'position:absolute;inset:0;margin:auto'),
  ),
  'absolute where it stood': box('', tall(30), sized(40, 20, 'position:absolute'), tall(9)),
  'fixed position': tall(9) + sized(60, 20, 'position:fixed;right:10px;bottom:30px'),
  pictures:
    picture('display:block;width:60px') +
    picture('display:block;height:90px;margin:auto') +
    picture('display:block;width:50%;height:30px;padding:4px'),
  'a floated picture': picture('float:right;width:80px;margin:0 0 8px 8px') + box('', LONG),
  'generated boxes': {
    css: '.note::before{content:"Note: ";padding-right:10px} .note::after{content:"";display:block;height:12px}',
    html: `<div class="note">${span('', SHORT)}</div>${tall(9)}`,
  },
  lists: `<ul style="margin:10px 0;padding-left:30px">${tag('li')('margin:4px 0', SHORT)}${tag('li')('margin:4px 0', LONG)}</ul>${tall(9)}`,
  'right to left': box('direction:rtl', sized(100, 9), flex('', sized(50, 9), sized(70, 9))),
}
