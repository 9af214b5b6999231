export default {
  entry: 'client/main.tsx',
  outputDir: 'dist/client',
  publicPath: './',
}
