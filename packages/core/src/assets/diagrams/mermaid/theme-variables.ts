import { formatColor, isDark, mixColors, type Color } from '../../../graphics/color.ts'
import type { Palette } from '../palette.ts'

type Variables = Record<string, unknown>

const all = (names: string, value: unknown): Variables =>
  Object.fromEntries(names.split(' ').map((name) => [name, value]))

const numbered = (prefix: string, values: readonly string[], first = 0): Variables =>
  Object.fromEntries(values.map((value, index) => [`${prefix}${index + first}`, value]))

/** The palette, in the names of Mermaid's `base` theme. That theme works out the rest from these. */
export function themeVariables(palette: Palette, keyword: string): Variables {
  const tint = (color: Color, share: number): string => formatColor(mixColors(palette.paper, color, share))
  const tints = (share: number): string[] => palette.series.map((color) => tint(color, share))
  const [paper, text, line] = [palette.paper, palette.text, palette.line].map(formatColor)
  const [nodeFill, nodeStroke] = [palette.nodeFill, palette.nodeStroke].map(formatColor)
  const [groupFill, groupStroke] = [palette.groupFill, palette.groupStroke].map(formatColor)
  const [faint, pale, soft, strong] = [tints(0.12), tints(0.26), tints(0.5), tints(1)]
  const twelve = (color = ''): string[] => strong.map(() => color)
  // A radar's curves are lines, where other kinds put text on these colours. Some dim them further.
  const isDimmed = keyword.startsWith('treemap') || (keyword === 'kanban' && isDark(palette.paper))
  const scale = keyword.startsWith('radar') ? strong : isDimmed ? soft : pale

  return {
    darkMode: isDark(palette.paper),
    useGradient: false,
    dropShadow: 'none',
    ...all('background edgeLabelBackground relationLabelBackground labelBackgroundColor', paper),
    ...all('compositeBackground altSectionBkgColor rowOdd attributeBackgroundColorOdd emUiFill', paper),
    ...all('primaryTextColor secondaryTextColor tertiaryTextColor noteTextColor stateLabelColor', text),
    ...all('branchLabelColor taskTextClickableColor', text),
    ...all('lineColor arrowheadColor signalColor archEdgeColor archEdgeArrowColor vertLineColor', line),
    primaryColor: nodeFill,
    ...all('primaryBorderColor secondaryBorderColor activationBorderColor', nodeStroke),
    ...all('secondaryColor secondBkg', tint(palette.accent, 0.2)),
    ...all('tertiaryColor rowEven attributeBackgroundColorEven commitLabelBackground', groupFill),
    ...all('tertiaryBorderColor gridColor emSwimlaneBackgroundStroke emUiStroke', groupStroke),
    ...all('actorLineColor archGroupBorderColor doneTaskBorderColor', tint(palette.line, 0.55)),
    noteBkgColor: formatColor(palette.noteFill),
    noteBorderColor: formatColor(palette.noteStroke),
    faceColor: formatColor(palette.noteFill),
    sequenceNumberColor: paper,
    archEdgeWidth: '2',

    ...all('sectionBkgColor sectionBkgColor2', tint(palette.line, 0.4)),
    excludeBkgColor: tint(palette.line, 0.12),
    taskBkgColor: soft[0],
    activeTaskBkgColor: faint[0],
    ...all('taskBorderColor activeTaskBorderColor', strong[0]),
    doneTaskBkgColor: tint(palette.line, 0.2),
    critBkgColor: tint(palette.alarm, 0.4),
    ...all('critBorderColor todayLineColor', tint(palette.alarm, 1)),

    ...numbered('cScale', scale),
    ...numbered('cScaleInv', strong),
    ...numbered('cScalePeer', strong),
    ...numbered('cScaleLabel', twelve(text)),
    ...numbered('fillType', pale),
    ...numbered('git', strong),
    ...numbered('gitInv', strong),
    ...numbered('gitBranchLabel', twelve(paper)),
    ...numbered('venn', strong, 1),
    ...numbered('pie', tints(0.62), 1),
    ...all('pieStrokeColor pieOuterStrokeColor', paper),
    pieOpacity: '1',
    pieTitleTextSize: '20px',
    ...all('quadrant1Fill quadrant3Fill', faint[0]),
    ...all('quadrant2Fill quadrant4Fill', groupFill),
    quadrantPointFill: strong[0],

    emSwimlaneBackgroundOdd: groupFill,
    ...Object.fromEntries(
      Object.entries({ Command: 0, Event: 1, ReadModel: 2, Processor: 3 }).flatMap(([name, index]) => [
        [`em${name}Fill`, pale[index]],
        [`em${name}Stroke`, strong[index]],
      ]),
    ),
    ...numbered('actor', strong),
    xyChart: {
      backgroundColor: 'transparent',
      ...all('titleColor dataLabelColor legendTextColor xAxisTitleColor yAxisTitleColor', text),
      ...all('xAxisLabelColor yAxisLabelColor', text),
      ...all('xAxisTickColor xAxisLineColor yAxisTickColor yAxisLineColor', line),
      plotColorPalette: tints(0.85).join(),
    },
    packet: { blockFillColor: nodeFill, blockStrokeColor: nodeStroke },
    radar: { axisColor: line, axisStrokeWidth: 1, graticuleColor: groupStroke, curveOpacity: 0.25 },
    cynefin: {
      ...Object.fromEntries(
        ['complicated', 'chaotic', 'complex', 'confusion', 'clear'].map((name, index) => [
          `${name}Bg`,
          pale[index],
        ]),
      ),
      cliffColor: formatColor(palette.alarm),
    },
  }
}
