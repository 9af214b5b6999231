import { messageOf, type Logger } from '@tool/shared-utils'

/** Opens `target`, or the app, in the browser that `BROWSER` names or else the default one. */
export async function openBrowser(
  appUrl: string,
  target: true | string,
  logger: Logger,
): Promise<void> {
  const name = process.env.BROWSER
  if (name === 'none') return
  try {
    const { default: open } = await import('open')
    await open(
      target === true ? appUrl : new URL(target, appUrl).href,
      name ? { app: { name } } : {},
    )
  } catch (error) {
    logger.warn(`Could not open a browser (${messageOf(error)}). Open ${appUrl} yourself.`)
  }
}
