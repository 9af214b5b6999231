/** A global set-up that fails the run when `-t` matches no test. Vitest would skip all, and pass. */
export default function requireAMatch({ vitest }) {
  return () => {
    const pattern = vitest.config.testNamePattern
    const tests = vitest.state.getTestModules().flatMap(({ children }) => [...children.allTests()])
    if (!pattern || tests.some((test) => test.options.mode === 'run')) return
    console.error(`No test has a name that matches ${pattern}.`)
    process.exitCode = 1
  }
}
