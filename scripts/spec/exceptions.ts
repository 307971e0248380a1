const printsAsTyped = (tag: string): string =>
  `${tag} is no HTML element and has no partner, so it prints as typed`
const captionsImage = "a lone image's title becomes its caption"
const linksBareAddress = 'an address in the text becomes a link, as in GFM'

/** Examples whose PDF does not have the text that a browser shows for the specification's HTML, and why. */
export const TEXT_EXCEPTIONS: Readonly<Record<string, string>> = {
  150: printsAsTyped('<foo>'),
  173: 'the <style> is never closed, so it prints with a warning, where a browser hides the rest of the file',
  201: printsAsTyped('<bar>'),
  491: printsAsTyped('<foo bar>'),
  524: printsAsTyped('<bar>'),
  536: printsAsTyped('<bar>'),
  613: printsAsTyped('each of <bab> and <c2c>'),
  615: printsAsTyped('<b2>'),
  623: printsAsTyped('</foo>'),
}

/** Examples that the default flavor reads differently, and why. */
export const FLAVOR_DIFFERENCES: Readonly<Record<string, string>> = {
  98: 'two rules at the start of a file are empty front matter',
  163: 'a closed, capitalised tag is a component, and its content is Markdown',
  297: 'two spaces are enough to put a sub-item under a number',
  572: captionsImage,
  573: captionsImage,
  576: captionsImage,
  577: captionsImage,
  584: captionsImage,
  585: captionsImage,
  586: captionsImage,
  588: captionsImage,
  589: captionsImage,
  591: captionsImage,
  602: linksBareAddress,
  606: linksBareAddress,
  608: linksBareAddress,
  611: linksBareAddress,
  612: linksBareAddress,
  'gfm 204': 'a row with more cells than the header widens the table, where GFM drops them',
}
