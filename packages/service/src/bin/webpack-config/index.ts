export { configAsData } from './config-as-data.ts'
export { loadConfigs } from './load-configs.ts'
