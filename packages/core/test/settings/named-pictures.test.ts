import { expect, it } from 'vitest'
import { mapPictures } from '../../src/settings/named-pictures.ts'

const anchored = (settings) => mapPictures(settings, (address) => `/base/${address.replaceAll(' ', '%20')}`)

it('changes the address of every picture that a setting names, and nothing else', () => {
  expect(
    anchored({
      titlePage: { logo: 'a.png' },
      pageBackground: { image: 'b.png', firstPage: false, fit: 'fill' },
      header: { left: '![c.png](c.png "c") [link](page.html)', right: '![](<d (1).png>)' },
      footer: { html: `<img alt="e" src='e.png'><p style="background: url(f%20g.png)">h.png</p>` },
    }),
  ).toEqual({
    titlePage: { logo: '/base/a.png' },
    pageBackground: { image: '/base/b.png', firstPage: false, fit: 'fill' },
    header: { left: '![c.png](/base/c.png "c") [link](page.html)', right: '![](</base/d%20%281%29.png>)' },
    footer: { html: `<img alt="e" src='/base/e.png'><p style="background: url(/base/f%20g.png)">h.png</p>` },
  })
})

it('takes the short forms', () => {
  expect(anchored({ pageBackground: 'a.png', header: '![](b.png)', footer: false })).toEqual({
    pageBackground: '/base/a.png',
    header: '![](/base/b.png)',
    footer: false,
  })
})
