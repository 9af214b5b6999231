import { hasVersion, ownModule } from '@tool/compat'

type HtmlPlugin = new (options?: object) => object

const NAME = 'html-webpack-plugin'

/** Version 5 of html-webpack-plugin, if `dir` would get one that today's engines refuse. */
export function loadHtmlPlugin(request: string, dir: string): HtmlPlugin | undefined {
  if (request !== NAME || hasVersion(dir, NAME, '5')) return undefined
  return new Proxy(ownModule<HtmlPlugin>(NAME), {
    // The old versions put scripts at the end of the body, and did not defer them.
    construct: (Target, [options]: object[], newTarget) =>
      Reflect.construct(Target, [{ scriptLoading: 'blocking', ...options }], newTarget) as object,
  })
}
