import type { Manifest } from '@tool/shared-utils'

/**
 * Vue CLI's rule: the shell or an env file decides, and else any mode but `production` and `test`
 * is a development one. A project that only hosts Vue CLI plugins keeps the service's rule.
 */
export function nodeEnv(run: { mode: string; given?: string; pkg: Manifest }): string | undefined {
  if (!run.pkg.vueCli) return undefined
  return run.given ?? (['production', 'test'].includes(run.mode) ? run.mode : 'development')
}
