// Short grammars of our own, for the languages whose grammar in Shiki cannot be shipped under the MIT licence.
import type { LanguageRegistration } from '@shikijs/primitive'

type Rule = LanguageRegistration['patterns'][number]

export interface StandIn {
  readonly rules?: readonly Rule[]
  /** A related language, whose grammar colours what the rules leave. */
  readonly base?: string
}

const rule = (name: string, match: RegExp | string): Rule => ({
  name,
  match: typeof match === 'string' ? match : match.source,
})
const span = (name: string, begin: RegExp, end: RegExp, patterns: Rule[] = []): Rule => ({
  name,
  begin: begin.source,
  end: end.source,
  patterns,
})
const anyOf = (list: string): string => `\\b(?:${list.trim().split(/\s+/).join('|')})\\b`
const keywords = (list: string): Rule => rule('keyword.control', anyOf(list))
const types = (list: string): Rule => rule('storage.type', anyOf(list))
const constants = (list: string): Rule => rule('constant.language', anyOf(list))
const inAnyCase = ({ name = '', match }: Rule): Rule => rule(name, `(?i)${String(match)}`)

const HASH_COMMENT = rule('comment.line', /#.*/)
const SLASH_COMMENT = rule('comment.line', /\/\/.*/)
const DASH_COMMENT = rule('comment.line', /--.*/)
const BLOCK_COMMENT = span('comment.block', /\/\*/, /\*\//)
const ESCAPE = rule('constant.character.escape', /\\./)
const quoted = (...inner: Rule[]): Rule => span('string.quoted.double', /"/, /"|$/, [ESCAPE, ...inner])
const SINGLE_QUOTED = rule('string.quoted.single', /'(?:[^'\\]|\\.)*'/)
/** In which a backslash is an ordinary character. */
const RAW_STRING = rule('string.quoted.double', /"[^"]*"/)
const NUMBER = rule('constant.numeric', /\b(?:0x[\da-fA-F]+|\d[\d_]*(?:\.\d+)*(?:[eE][-+]?\d+)?)\b/)
const CALL = rule('entity.name.function', /\b[A-Za-z_]\w*(?=\()/)
const OPERATOR = rule('keyword.operator', /[-+*/%=<>!&|?]+|:=/)
const DOLLAR_VARIABLE = rule('variable.other.constant', /\$(?:\w+|\{\w+\})/)

const INTERPOLATION = span('variable.other.interpolation', /[$%]\{/, /\}/, [{ include: '$self' }])
const HCL: StandIn = {
  rules: [
    HASH_COMMENT,
    SLASH_COMMENT,
    BLOCK_COMMENT,
    {
      name: 'string.unquoted.heredoc',
      begin: '<<-?(\\w+)$',
      end: '^\\s*\\1\\s*$',
      patterns: [INTERPOLATION],
    },
    quoted(rule('constant.character.escape', /\$\$\{|%%\{/), INTERPOLATION),
    rule('entity.name.type', /^\s*[A-Za-z_][\w-]*(?=(?:\s+(?:"[^"]*"|[\w-]+))*\s*\{)/),
    rule('variable.other.readwrite', /\b[A-Za-z_][\w-]*(?=\s*=(?![=>]))/),
    CALL,
    keywords('for in if else endif endfor'),
    types('string number bool any'),
    constants('true false null'),
    rule('variable.other.readwrite', /\b[A-Za-z_][\w-]*/),
    NUMBER,
    OPERATOR,
  ],
}

export const STAND_INS: Readonly<Record<string, StandIn>> = {
  ada: {
    rules: [
      DASH_COMMENT,
      RAW_STRING,
      rule('string.quoted.single', /(?<!\w)'.'/),
      rule('entity.other.attribute-name', /'\w+/),
      inAnyCase(rule('entity.name.function', /(?<=\bprocedure |\bfunction )[\w.]+/)),
      inAnyCase(
        keywords(`abort abs abstract accept access aliased all and array at begin body case constant declare delay
          delta digits do else elsif end entry exception exit for function generic goto if in interface is limited
          loop mod new not null of or others out overriding package parallel pragma private procedure protected
          raise range record rem renames requeue return reverse select separate some subtype synchronized tagged
          task terminate then type until use when while with xor`),
      ),
      inAnyCase(
        rule('support.type', anyOf('boolean character duration float integer natural positive string')),
      ),
      inAnyCase(constants('true false')),
      NUMBER,
      OPERATOR,
    ],
  },
  ahk2: { base: 'ahk' },
  bird2: {
    rules: [
      HASH_COMMENT,
      BLOCK_COMMENT,
      quoted(),
      keywords(`accept area as case define else export filter for from function if import include interface ipv4
        ipv6 local log neighbor print protocol reject return route router table template then via where`),
      constants('all none on off yes no true false'),
      CALL,
      NUMBER,
      OPERATOR,
    ],
  },
  dax: {
    rules: [
      DASH_COMMENT,
      SLASH_COMMENT,
      BLOCK_COMMENT,
      RAW_STRING,
      rule('support.class', /'[^']*'|\[[^\]]*\]/),
      inAnyCase(
        keywords('asc at by column define desc evaluate in measure not order return start table var'),
      ),
      rule('entity.name.function', /\b[A-Za-z][\w.]*(?=\s*\()/),
      NUMBER,
      OPERATOR,
    ],
  },
  'dream-maker': {
    base: 'c',
    rules: [keywords('as del in new proc set spawn step to var verb'), constants('null src usr world')],
  },
  glsl: {
    base: 'c',
    rules: [
      types('[biud]?vec[234] d?mat[234](?:x[234])? uint [iu]?(?:sampler|image)(?:[123]D|Cube|Buffer)\\w*'),
      keywords(`attribute buffer centroid coherent discard flat highp in inout invariant layout lowp mediump
        noperspective out patch precision readonly shared smooth uniform varying writeonly`),
      rule('support.variable', /\bgl_\w+/),
    ],
  },
  gnuplot: {
    rules: [
      HASH_COMMENT,
      quoted(),
      SINGLE_QUOTED,
      keywords(`bind call cd clear do else every exit fit for if in index load notitle pause plot print quit replot
        reset save set show splot stats title unset using via while with`),
      CALL,
      NUMBER,
      OPERATOR,
    ],
  },
  hcl: HCL,
  nginx: {
    rules: [
      rule('comment.line', /(?<![^\s;{}])#.*/),
      quoted(DOLLAR_VARIABLE),
      SINGLE_QUOTED,
      DOLLAR_VARIABLE,
      rule('keyword.other.directive', /(?:^|(?<=[;{]))\s*[a-z_][a-z_\d]*(?=[\s;{]|$)/),
      rule('constant.language', /(?<=\s)(?:on|off)(?=[\s;])/),
      rule('constant.numeric', /(?<=[\s=:])\d+(?:\.\d+)*(?:ms|[kKmMgGshdwy])?(?=[\s;:]|$)/),
      rule('keyword.operator', /(?<=\s)(?:!?~\*?|\^~|!?=)(?=\s)/),
    ],
  },
  org: {
    rules: [
      rule('markup.heading', /^\*+ .*/),
      rule('keyword.other', /^\s*(?:#\+\w+:?|:\w+:|SCHEDULED:|DEADLINE:|CLOSED:)/),
      rule('comment.line', /^\s*#(?: .*)?$/),
      rule('string.other.link', /\[\[[^\]]*\](?:\[[^\]]*\])?\]/),
      rule('constant.other', /[<[]\d{4}-\d\d-\d\d[^>\]]*[>\]]/),
      rule('punctuation.definition.list.begin.markdown', /^\s*(?:[-+]|\d+[.)])(?= )/),
      rule('markup.bold', /(?<!\S)\*[^\s*][^*]*\*(?!\w)/),
      rule('markup.italic', /(?<!\S)\/[^\s/][^/]*\/(?!\w)/),
      rule('markup.inline.raw', /(?<!\S)(?:=[^\s=][^=]*=|~[^\s~][^~]*~)(?!\w)/),
    ],
  },
  racket: {
    base: 'scheme',
    rules: [rule('keyword.control', /^#lang\b|(?<=\()(?:require|provide|struct|match)(?=\s)/)],
  },
  rel: {
    rules: [
      SLASH_COMMENT,
      BLOCK_COMMENT,
      quoted(),
      keywords('and def else end exists for forall from ic if implies in module not or then use where with'),
      rule('constant.other.symbol', /:[A-Za-z_]\w*/),
      NUMBER,
      OPERATOR,
    ],
  },
  tcl: {
    rules: [
      rule('comment.line', /(?:^|(?<=;))\s*#.*/),
      ESCAPE,
      span('string.quoted.double', /"/, /"/, [ESCAPE, DOLLAR_VARIABLE]),
      DOLLAR_VARIABLE,
      rule('entity.name.function', /(?<=\bproc )[\w:]+/),
      keywords(`break catch continue else elseif error expr for foreach global if incr namespace package proc return
        set source switch try unset uplevel upvar variable while`),
      rule(
        'support.function',
        `(?<![-$])${anyOf(`append array close concat dict eval exec file format gets info join lappend lindex list llength lsort open puts read regexp regsub split string`)}`,
      ),
      NUMBER,
    ],
  },
  terraform: HCL,
}
