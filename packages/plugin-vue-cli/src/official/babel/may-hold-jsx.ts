const ELEMENT = /(?:\breturn|=>|&&|\|\||[=(,?:[]|\*\/|^)\s*<(?:[A-Za-z][\w.:-]*[\s/>]|>)/m
const TEXT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`|\/\*[\s\S]*?\*\/|\/\/.*/g

/** A quick look that needs no parser. Markup in strings and comments does not count. */
export const mayHoldJsx = (source: string): boolean =>
  ELEMENT.test(source) && /<\/|\/>/.test(source) && ELEMENT.test(source.replace(TEXT, '0'))
