/** What compiled JSX imports. No package can have this name; aliases lead to the runtime. */
export const IMPORT_SOURCE = '_vue-jsx'
