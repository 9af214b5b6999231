/** The official plugins that run packages of another naming scheme, with the names of those. */
export const PLUGIN_HOSTS: Readonly<Record<string, RegExp>> = {
  '@tool/plugin-vue-cli': /^(?:@vue\/|(?:@[\w.~-]+\/)?vue-)cli-plugin-[\w.~-]+$/,
}

/** The plugin that hosts a package, if the package is named after another tool's scheme. */
export function hostOf(name: string): string | undefined {
  return Object.entries(PLUGIN_HOSTS).find(([, names]) => names.test(name))?.[0]
}
