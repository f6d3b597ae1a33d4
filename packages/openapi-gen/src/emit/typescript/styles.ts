import type { ParameterLocation, Style } from '../../ir/api.ts'
import { call, literal, optionsLiteral, quote } from './code.ts'
import type { Module, RuntimeName } from './module.ts'

const DELIMITERS = { spaceDelimited: ' ', pipeDelimited: '|', tabDelimited: '\t' }

function printFlatStyle(
  { name, explode, allowReserved }: Style,
  location: ParameterLocation,
  module: Module,
): string {
  const reserved = allowReserved && 'true'
  const styled = (runtime: RuntimeName, defaultExplode: boolean) =>
    call(
      module.runtime(runtime),
      optionsLiteral({
        explode: explode !== defaultExplode && String(explode),
        allowReserved: reserved,
      }),
    )
  switch (name) {
    case 'simple':
      return styled(location === 'header' ? 'headerStyle' : 'simpleStyle', false)
    case 'label':
    case 'matrix':
      return styled(`${name}Style`, false)
    case 'form':
      // Servers do not decode a cookie, so only what it cannot hold is encoded.
      return location === 'cookie'
        ? printFlatStyle({ name: 'cookie', explode, allowReserved }, location, module)
        : styled('formStyle', true)
    case 'cookie':
      return call(module.runtime('cookieStyle'), optionsLiteral({ explode: !explode && 'false' }))
    case 'deepObject':
      return styled('deepObjectStyle', explode)
    case 'multiSegment':
      return call(module.runtime('multiSegmentStyle'))
    case 'href':
      return call(module.runtime('hrefStyle'))
    case 'textQuerystring':
      return call(module.runtime('querystringStyle'))
    case 'json':
    case 'jsonQuerystring': {
      const codec = module.plan.options.bigint ? module.runtime('losslessJson') : undefined
      return call(
        module.runtime('jsonStyle'),
        quote(name === 'json' ? location : 'querystring'),
        codec,
      )
    }
    default:
      return call(
        module.runtime('delimitedStyle'),
        quote(DELIMITERS[name]),
        optionsLiteral({ allowReserved: reserved }),
      )
  }
}

/** The runtime's style for a parameter or a form field. */
export function printStyle(style: Style, location: ParameterLocation, module: Module): string {
  const flat = printFlatStyle(style, location, module)
  const { itemDelimiters } = style
  return itemDelimiters ? call(module.runtime('nestedStyle'), flat, literal(itemDelimiters)) : flat
}
