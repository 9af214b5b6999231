import path from 'node:path'
import { expectPackages, moduleFrom } from '@tool/compat'
import type { AcceptedPlugin } from 'postcss'
import { hasLateImport, hoistImports, leaveUrls } from '../engine/rewrite-css.ts'
import { finishWith, type LoaderContext, type Transformed } from '../engine/loader-context.ts'

type Context = LoaderContext<{ tailwind: string | false }>

const TAILWIND = /@(tailwind|apply|layer|screen|config|variants|responsive)\b|\b(theme|screen)\(/
// `~name` means a package. Native CSS looks among the packages without being told.
const TILDE = /((?:@import|\bfrom)\s*['"]|url\(\s*['"]?)~(?=[\w@])/g
const NORMALIZE = /@import-(normalize|sanitize)\b/

async function loadPlugin(
  root: string,
  name: string,
  major: number,
  options?: object,
): Promise<AcceptedPlugin> {
  await expectPackages(root, { [name]: major }, 'This stylesheet')
  return moduleFrom<(options?: object) => AcceptedPlugin>(root, name)(options)
}

async function transform(
  loader: Context,
  source: string,
  prev?: string | object,
): Promise<Transformed> {
  const css = leaveUrls(loader, source.replace(TILDE, '$1'))
  const { rootContext: root, resourcePath: from } = loader
  const { tailwind } = loader.getOptions()
  const plugins: AcceptedPlugin[] = []
  if (tailwind && TAILWIND.test(css))
    plugins.push(await loadPlugin(root, 'tailwindcss', 3, { config: tailwind }))
  if (NORMALIZE.test(css)) plugins.push(await loadPlugin(root, 'postcss-normalize', 10))
  if (hasLateImport(css)) plugins.push(hoistImports)
  if (plugins.length === 0) return { code: css, map: prev }

  const { default: postcss } = await import('postcss')
  const map = loader.sourceMap === true && { prev, inline: false, annotation: false }
  const result = await postcss(plugins).process(css, { from, to: from, map })
  for (const warning of result.warnings()) loader.emitWarning(new Error(warning.toString()))
  for (const { type, file, dir } of result.messages) {
    if (type === 'dir-dependency') loader.addContextDependency(path.resolve(root, String(dir)))
    if (type === 'dependency') loader.addDependency(path.resolve(root, String(file)))
  }
  const json = result.map?.toJSON()
  const sources = json?.sources.map((source) => path.resolve(path.dirname(from), decodeURI(source)))
  return { code: result.css, map: json && JSON.stringify({ ...json, sources }) }
}

/** Runs PostCSS only on the stylesheets that need one of its steps. */
export default function stylesLoader(this: Context, css: string, map?: string | object): void {
  finishWith(this, transform(this, css, map ?? undefined))
}
