import type { Generator } from '@tool/generator-api'

const SCRIPT_EXTENSIONS = ['js', 'jsx', 'ts', 'tsx']
const SVG_TYPES = 'src/svg.d.ts'

/** Adds React, and an app to a project that has no entry yet. */
const generator: Generator = (api) => {
  const { tree, entryFile } = api
  const ts = api.hasPlugin('typescript')
  api.extendPackage(({ dependencies, devDependencies }) => {
    // A project keeps its own React, and the other packages have to match its major version.
    const own = { ...devDependencies, ...dependencies }
    const react = own.react ?? '^19.3.0'
    const major = /^[~^]?(\d+)/.exec(own.react ?? '')?.[1]
    const types = (name: string) => ({ [name]: own[name] ?? (major ? `^${major}.0.0` : '^19.3.0') })
    return {
      dependencies: { react, 'react-dom': own['react-dom'] ?? react },
      ...(ts && { devDependencies: { ...types('@types/react'), ...types('@types/react-dom') } }),
    }
  })

  const declarations = tree.list('src').filter((file) => file.endsWith('.d.ts'))
  const typesSvg = (file: string) => /ReactComponent|react-scripts/.test(tree.read(file) ?? '')
  if (ts && !tree.exists(SVG_TYPES) && !declarations.some(typesSvg)) {
    api.render({ [SVG_TYPES]: '../template/svg.d.ts.ejs' })
  }

  const entry = tree.read(entryFile)
  if (entry !== undefined && /['"]react(-dom(\/client)?)?['"]/.test(entry)) return
  if (entry === undefined && api.hasPlugin('vue')) {
    throw Object.assign(new Error('Vue and React cannot both start the app.'), {
      code: 'TWO_FRAMEWORKS',
      hint: 'Choose one of them. To switch, run tool remove for the present one first.',
    })
  }

  // The starter page needs the styles and the logo that come with a new project, unless it is bare.
  const starter = entry === undefined && tree.exists('src/assets/starter.css')
  const modules = [
    ...(entry === undefined ? ['main'] : []),
    'App',
    ...(starter ? ['components/WelcomePage', 'components/ClickCounter'] : []),
  ]
  for (const name of modules) {
    if (SCRIPT_EXTENSIONS.some((extension) => tree.exists(`src/${name}.${extension}`))) continue
    const target = `src/${name}.${ts ? 'tsx' : 'jsx'}`
    api.render({ [target]: `../template/${name}.jsx` }, { ts, starter })
  }

  if (entry !== undefined) {
    const step = "import createRoot from 'react-dom/client' and App from './App'"
    api.exitLog(`Kept ${entryFile}. To start React, ${step}, and render <App /> in a root.`, 'warn')
  }
}

export default generator
