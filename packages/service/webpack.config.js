import { configAsData, loadConfigs } from './dist/webpack-config.js'

// `require` cannot wait for async plugins, so it gets a copy that another process has resolved.
const data = configAsData()

export { loadConfigs as default, data as 'module.exports' }
