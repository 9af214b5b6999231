import { requireFromCompiler } from './compiler.ts'
import type { Output } from './visit.ts'

interface Mapping {
  generatedLine: number
  generatedColumn: number
  originalLine: number | null
  originalColumn: number
  name: string | null
}

interface SourceMaps {
  SourceMapConsumer: new (map: object) => { eachMapping(visit: (one: Mapping) => void): void }
  SourceMapGenerator: new () => {
    addMapping(mapping: object): void
    setSourceContent(file: string, content: string): void
    toJSON(): object
  }
}

let library: SourceMaps | undefined

/** One source map for pieces of code that follow each other, each on new lines. */
export function joinMaps(pieces: Output[], file: string, content: string): object {
  library ??= requireFromCompiler('source-map-js') as SourceMaps
  const joined = new library.SourceMapGenerator()
  joined.setSourceContent(file, content)
  let offset = 0
  for (const { code, map } of pieces) {
    const add = (one: Mapping): void => {
      if (one.originalLine === null) return
      joined.addMapping({
        source: file,
        name: one.name,
        original: { line: one.originalLine, column: one.originalColumn },
        generated: { line: one.generatedLine + offset, column: one.generatedColumn },
      })
    }
    if (map) new library.SourceMapConsumer(map).eachMapping(add)
    offset += code.split('\n').length
  }
  return joined.toJSON()
}
