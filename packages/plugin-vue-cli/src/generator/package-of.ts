/** `a` for `a/b` or `a?query`, and `@a/b` for `@a/b/c`. Nothing for a path. */
export const packageOf = (request: string): string | undefined =>
  /^(?:@[\w.~-]+\/)?\w[\w.~-]*(?=[/?]|$)/.exec(request)?.[0]
