import { linkedProject, type ProjectSetup } from '../../../e2e/harness/linked-project.ts'

const PAGE = `<!doctype html><html><head><title>%REACT_APP_NAME% 50%off%</title>
<!-- a private note -->
<script>window.text = '<!-- kept -->'</script>
<link rel="stylesheet" href="%PUBLIC_URL%/page.css">
<% if (process.env.NODE_ENV === 'production') { %><meta name="built"><% } %>
</head><body><div id="root"></div></body></html>`

/** A project as adoption leaves it. */
export const adoptedProject = ({
  files,
  libraries = ['react', 'react-dom'],
  manifest,
  ...setup
}: ProjectSetup) =>
  linkedProject({
    ...setup,
    plugins: ['react', 'react-scripts'],
    libraries,
    manifest: { type: undefined, ...manifest },
    files: { 'public/index.html': PAGE, 'public/page.css': '', ...files },
  })

/** The files of a small CommonJS package. */
export const fakePackage = (name: string, code: string, version = '1.0.0') => ({
  [`node_modules/${name}/package.json`]: { name, version },
  [`node_modules/${name}/index.js`]: code,
})
