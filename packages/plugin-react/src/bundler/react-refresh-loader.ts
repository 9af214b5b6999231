interface LoaderContext {
  callback(error: null, source: string, map: unknown): void
}

// SWC's output calls the two functions. The exports are complete only after the module has run.
const FOOTER = `
function $RefreshReg$(component, name) {
  $ReactRefreshRuntime$.register(component, __webpack_module__.id + ' ' + name);
}
function $RefreshSig$() {
  return $ReactRefreshRuntime$.createSignatureFunctionForTransform();
}
Promise.resolve().then(function () {
  $ReactRefreshRuntime$.refresh(__webpack_module__.id, __webpack_module__.hot);
});
`

/** Ties a module to the Fast Refresh runtime on webpack. It only appends, so source maps hold. */
export default function reactRefreshLoader(
  this: LoaderContext,
  source: string,
  map: unknown,
): void {
  this.callback(null, source + FOOTER, map)
}
