import type { ServicePlugin } from '@tool/service'

const plugin: ServicePlugin = () => {}

export default plugin
