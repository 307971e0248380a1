import { describe, expect, it } from 'vitest'
import { convert, fixture } from './project-support.ts'
import { inFolder } from './support.ts'

describe('a Docusaurus site', () => {
  it.each(['docusaurus', 'docusaurus/docusaurus.config.js', 'docusaurus/docs'])(
    'is a book as %s',
    async (path) => {
      inFolder()
      const book = await convert(fixture(path))
      expect(book).toMatchObject({ stderr: '', title: 'The Hive Book' })
      expect(book.bookmarks).toBe(
        'Welcome, Spring (Opening the hive, Feeding (Mixing it)), After the harvest (Weighing, Wrapping)',
      )
      expect(book.text).toMatch(
        /needs syrup in spring.*Wear a veil when you lift the lid.*sugar = 1.*Top feeder Fill it at dusk.*Frame feeder Add/s,
      )
      expect(book.text).not.toMatch(/import|treasurer|[<{]/)
      expect(book.linksOn(2)).toEqual([expect.any(Number), 3, 'https://bees.example/hive/blog'])
    },
  )

  it('links one page to the addresses of the others', async () => {
    inFolder()
    const { linksOn, stderr } = await convert(fixture('docusaurus/docs/intro.md'), '--verbose')
    expect(stderr).toMatch(/^dialect docusaurus, by /m)
    expect(linksOn(0).slice(0, 2)).toEqual([
      'https://bees.example/hive/docs/feeding#syrup',
      'https://bees.example/hive/docs/care/spring/',
    ])
  })

  it('has its sidebars in the order of its top bar', async () => {
    inFolder({
      'docusaurus.config.js':
        "export default { themeConfig: { navbar: { items: [{ to: 'docs/c' }, { sidebarId: 'two', label: 'Next' }] } } }",
      'sidebars.js': "export default { apiSidebar: ['a'], two: ['b'], three: ['c'] }",
      'docs/a.md': '# A',
      'docs/b.md': '# B',
      'docs/c.md': '# C',
    })
    expect((await convert('.')).bookmarks).toBe('Three (C), Next (B), Api (A)')
  })

  const site = {
    'website/docusaurus.config.js': `module.exports = { title: 'T', i18n: { locales: ['en', 'fr'] },
      presets: [['classic', { docs: { path: '../docs', sidebarPath: require.resolve('./side.js') } }]] }`,
    'website/side.js':
      "module.exports = { main: { Group: ['b', 'a', 'gone', 'secret'].map((name) => `x/${name}`) } }",
    'website/src/theme/MDXComponents.js':
      "import All from '@theme-original/MDXComponents'\nexport default { ...All, Hi: () => <b>Hello</b> }",
    'website/versioned_docs/version-1/a.md': '# Old',
    'website/i18n/fr/docusaurus-plugin-content-docs/current/x/a.md': '# Un',
    'docs/x/a.md': '# A\n\n<Hi />',
    'docs/x/b.md': '# B',
    'docs/x/secret.md': '---\ndraft: true\n---\n# Secret',
    'README.md': 'Plain {text}',
  }

  it('may keep its documents beside it, and names what it leaves out', async () => {
    inFolder(site)
    const { bookmarks, stderr } = await convert('.')
    expect(bookmarks).toBe('Group (B, A)')
    expect(stderr).toMatch(/names "x\/gone", but no page.*leaves out 1 page: docs\/x\/secret.md/s)
    expect((await convert('docs/x/a.md')).text).toMatch(/^A Hello/)
    expect((await convert('README.md')).text).toMatch(/^Plain \{text\}/)
  })

  it.each([
    ['website/versioned_docs/version-1', 'Old'],
    ['website/i18n/fr/docusaurus-plugin-content-docs/current', 'Group (B, Un)'],
  ])('gives %s a book of its own', async (folder, bookmarks) => {
    inFolder({ ...site, '.git/HEAD': '' })
    expect((await convert(folder)).bookmarks).toBe(bookmarks)
  })
})

describe('a Starlight site', () => {
  it('is a book in the order of its sidebar', async () => {
    inFolder()
    const book = await convert(fixture('starlight'))
    expect(book).toMatchObject({
      stderr: '',
      title: 'Night Notes',
      bookmarks: 'Start (A dark sky), Targets (The Moon, Jupiter)',
    })
    expect(book.texts[2]).toMatch(/1\. Leave the town.*Red light It spares.*The Moon The easiest/)
    expect(book.linksOn(2)).toEqual([3])
  })

  it('has a book for each language', async () => {
    inFolder()
    expect((await convert(fixture('starlight/src/content/docs/de'))).bookmarks).toBe(
      'Anfang (Dunkler Himmel), Targets (The Moon, Jupiter)',
    )
  })

  it('links one page to the site', async () => {
    inFolder()
    const { linksOn } = await convert(fixture('starlight/src/content/docs/targets/moon.md'))
    expect(linksOn(0)).toEqual(['https://sky.example/notes/targets/jupiter/'])
  })
})

describe('an MDX page', () => {
  const print = async (page: string) => {
    inFolder({
      'page.mdx': page,
      'a.js': 'one\ntwo\nthree\n',
      'parts/loop.mdx': "import Loop from './loop.mdx'\n\nOnce\n\n<Loop />",
      'parts/figure.md': '![](dot.svg)\n\n<Chart />',
      'parts/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
    })
    return convert('page.mdx', '-V', 'pageNumbers=false')
  }

  it.each([
    [
      'export const B = ({ children, end = "!" }) => <b>{children}{end}</b>\n\n<B>*Hi*</B> there',
      'Hi! there',
    ],
    ['export const Private = () => null\n\n<Private>\n  Unsaid\n</Private>\n\nSaid', 'Said'],
    ['export const all = ["a*", "b*"]\n\n<ol>{all.map((x) => <li>{x}</li>)}</ol>', '1. a* 2. b*'],
    ['## Title {#id}\n\nA<br>b <https://a.example> <!-- { -->', 'Title A b https://a.example'],
    ['From $5 to <b>{6}</b> or $7', 'From $5 to 6 or $7'],
    ['`<!--` and `-->`', '<!-- and -->'],
    [':::tip[Hint]{icon="star"}\nText\n:::', 'Hint Text'],
    [
      '```mdx-code-block\n<Tabs>\n<TabItem value="a">\n```\n\nText\n\n```mdx-code-block\n</TabItem>\n</Tabs>\n```',
      'a Text',
    ],
    ['<Tabs items={["x", "y"]}>\n  <Tabs.Tab>1</Tabs.Tab>\n  <Tabs.Tab>2</Tabs.Tab>\n</Tabs>', 'x 1 y 2'],
    ['<details>\n  <summary>**More**</summary>\n      *Text*\n</details>', 'More Text'],
    ['| a | b |\n| - | - |\n| <Aside title="T">x</Aside> | <ul><li>*y*</li></ul> |', 'a b T x • y'],
    ['<table>\n  <tr>\n    <td>`a`</td>\n    <td>\n      *b*\n    </td>\n  </tr>\n</table>', 'a b'],
    ['1. <Aside title="T">\n     x\n   </Aside>\n2. y', '1. T x 2. y'],
    ['import a from "./a.js?raw"\n\n<Code code={a} lang="js" />', 'one two three'],
    ['```js file=./a.js#L2-\n```', 'two three'],
    ['<style>{`p { color: red }`}</style>\n\n<Head><title>No</title></Head>\n\nYes', 'Yes'],
  ])('%j prints as %j', async (page, text) => {
    expect(await print(page)).toMatchObject({ text, stderr: '' })
  })

  it.each([
    [
      '<Chart />\n\n<Chart data={[1]}>\n  Sales\n</Chart>',
      '[Chart] [Chart] Sales',
      /page.mdx:1: .*<Chart>.*2 times/,
    ],
    ['<Box>\n  Inside\n</Box>', 'Inside', /<Box> cannot be carried out/],
    ['export const N = () => { const [n] = useState(0); return n ? "a" : "b" }\n\n<N />', '[N]', /<N>/],
    ['export const R = () => <><R /><R /></>\n\n<R />', '[R]', /<R>/],
    ['Now {Date.now() /* unsaid */}', 'Now [Date.now()]', /an MDX expression/],
    ['::video[Tour]{id=1}', '[::video Tour]', /the directive ::video/],
    [
      'import a from "!!raw-loader!./b.js"\n\n<CodeBlock>{a}</CodeBlock>',
      '[not included: ./b.js]',
      /no such file/,
    ],
    [
      'import L from "./parts/loop.mdx"\n\n<L />',
      'Once [not included: parts/loop.mdx]',
      /loop.mdx:5: .*includes itself/,
    ],
    ['import F from "./parts/figure.md"\n\n<F />', '[Chart]', /^parts\/figure.md:3: .*\n.*hint.*\n$/],
    [
      'import X from "x"\n\n{/* unsaid */}\n\nA List<T> of 1 <2',
      'A List<T> of 1 <2',
      /page.mdx:5: .*not valid MDX/,
    ],
    ['import X from "x"\nexport const = 1\n\n{/* unsaid */}\n\nText', 'Text', /not valid MDX/],
  ])('%j prints as %j, with a warning', async (page, text, warning) => {
    expect(await print(page)).toMatchObject({ text, stderr: expect.stringMatching(warning) })
  })
})
