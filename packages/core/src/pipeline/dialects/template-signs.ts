// What gives away a page of Jekyll or Hugo that lies outside its site.

const JEKYLL =
  /\{%-? *end(?:highlight|raw|comment) *-?%\}|\| *(?:relative|absolute)_url *-?\}\}|\{\{ *site\.baseurl *\}\}|\{% *post_url /
const HUGO = /\{\{[<%] *(?:figure +\w+=|(?:rel)?ref +"|\/highlight\b)/
const CODE = /^[ \t>]*(`{3,}|~{3,})[^]*?(?:^[ \t>]*\1|$(?![^]))|`[^`\n]+`|^(?: {4}|\t).*/gm

const outsideCode =
  (sign: RegExp) =>
  (markdown: string): boolean =>
    sign.test(markdown) && sign.test(markdown.replace(CODE, ''))

export const suggestsJekyll = outsideCode(JEKYLL)
export const suggestsHugo = outsideCode(HUGO)
