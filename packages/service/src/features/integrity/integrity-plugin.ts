import { createHash } from 'node:crypto'
import type { Chunk, Compilation, Compiler } from 'webpack'
import { AFTER_HASH, onAssets, SCRIPT, STYLESHEET } from '../../core/output/compilation-assets.ts'

interface CodeHook {
  tap(name: string, change: (code: string, chunk: Chunk) => string): void
}

interface RspackRuntime {
  getCompilationHooks(compilation: Compilation): Record<'createScript' | 'createLink', CodeHook>
}

const NAME = 'tool:integrity'
const KINDS = { script: SCRIPT, link: STYLESHEET }
type Kind = keyof typeof KINDS

const digest = (content: string | Buffer): string =>
  `sha384-${createHash('sha384').update(content).digest('base64')}`

/** As long as the real hash, so that filling it in moves nothing in a source map. */
const placeholder = (kind: string, { id }: Chunk): string => digest(`${NAME} ${kind} ${id}`)

/** The hooks into the runtime code that creates the <script> or <link> for a lazy chunk. */
function elementHooks({ webpack }: Compiler, compilation: Compilation): Record<Kind, CodeHook> {
  if ('rspackVersion' in webpack) {
    const { RuntimePlugin } = webpack as unknown as { RuntimePlugin: RspackRuntime }
    const { createScript, createLink } = RuntimePlugin.getCompilationHooks(compilation)
    return { script: createScript, link: createLink }
  }
  return {
    script: webpack.runtime.LoadScriptRuntimeModule.getCompilationHooks(compilation).createScript,
    link: webpack.web.CssLoadingRuntimeModule.getCompilationHooks(compilation).createStylesheet,
  }
}

function setIntegrity(kind: Kind, runtime: Chunk): string {
  const table = [...runtime.getAllAsyncChunks()]
    .map((chunk) => `${JSON.stringify(String(chunk.id))}: "${placeholder(kind, chunk)}"`)
    .sort()
  return `${kind}.integrity = {${table.join(', ')}}[chunkId] || "";`
}

function fillIn(compilation: Compilation): void {
  const { RawSource } = compilation.compiler.webpack.sources
  const read = (file: string): Buffer => compilation.getAsset(file)?.source.buffer() ?? Buffer.of()
  const chunks = [...compilation.chunks]
  const hashes = new Map<string, string>()
  for (const chunk of chunks) {
    for (const [kind, pattern] of Object.entries(KINDS)) {
      const file = [...chunk.files].find((name) => pattern.test(name))
      const mark = placeholder(kind, chunk)
      hashes.set(mark, file ? digest(read(file)) : ' '.repeat(mark.length))
    }
  }
  const runtimes = chunks.filter((chunk) => chunk.hasRuntime()).flatMap(({ files }) => [...files])
  for (const file of runtimes.filter((name) => SCRIPT.test(name))) {
    const code = read(file).toString()
    const filled = code.replace(/sha384-[\w+/]{64}/g, (mark) => hashes.get(mark) ?? mark)
    if (filled !== code) compilation.updateAsset(file, new RawSource(filled))
  }
  for (const { name, source } of compilation.getAssets()) {
    if (!SCRIPT.test(name) && !STYLESHEET.test(name)) continue
    const integrity = digest(source.buffer())
    compilation.updateAsset(name, source, (info) => ({ ...info, integrity }))
  }
}

/** Records the hash of each script and stylesheet, and makes the runtime check lazy chunks. */
export default class IntegrityPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const hooks = elementHooks(compiler, compilation)
      for (const kind of ['script', 'link'] as const) {
        hooks[kind].tap(NAME, (code, chunk) => `${code}\n${setIntegrity(kind, chunk)}`)
      }
    })
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_HASH
    onAssets(compiler, { name: NAME, stage: stage + AFTER_HASH.integrity }, fillIn)
  }
}
