/** The query of a `<style module>` block. */
export const MODULE_STYLE: RegExp = /^\?vue&type=style&.*&module=/

/** The query of a custom element's style block, which the component takes as text. */
export const INLINE_STYLE: RegExp = /^\?vue&type=style&.*&inline(&|$)/

/** The query of any style block. */
export const ANY_STYLE: RegExp = /^\?vue&type=style&/

/** Ends the query of a block of the one-pass loader, and keeps the Vue loader's rules off it. */
export const ONE_PASS = '&one-pass'
