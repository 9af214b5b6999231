import { hash, type Component } from './read-component.ts'

/**
 * Code that applies a hot update to `component`. An edit of the file that leaves its script alone
 * only renders again, which keeps the state. Any other update came from the script or its imports.
 */
export function hotCode({ id, source, script, descriptor }: Component, hotApi: string): string {
  // These are set when an instance is made, so a change of them needs a new one.
  const styles = descriptor.styles.map(({ scoped, module }) => [scoped, module])
  const setup = JSON.stringify([script?.content, script?.src, descriptor.template?.attrs, styles])
  return `import * as hotApi from ${JSON.stringify(hotApi)}
import Vue from ${JSON.stringify('vue')}
if (import.meta.webpackHot) {
  var before = import.meta.webpackHot.data
  var now = { file: '${hash(source)}', script: '${hash(setup)}' }
  hotApi.install(Vue)
  if (!before || !before.file) hotApi.createRecord('${id}', options)
  else if (before.file === now.file || before.script !== now.script) hotApi.reload('${id}', options)
  else {
    classes = Object.assign(before.classes, classes)
    hotApi.rerender('${id}', options)
    component = before.component
  }
  import.meta.webpackHot.accept()
  import.meta.webpackHot.dispose(function (data) {
    Object.assign(data, now, { component: component, classes: classes })
  })
}`
}

/** Code that takes the new class names of a CSS module, which come in an update of their own. */
export function acceptClassesCode({ id }: Component, request: string, assign: string): string {
  return `if (import.meta.webpackHot) import.meta.webpackHot.accept(${request}, function () {
  ${assign}
  hotApi.rerender('${id}')
})`
}
