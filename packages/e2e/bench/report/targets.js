const SIZE = 1000

/** Each target as a ratio of two medians, with its limit. */
export function listTargets({ median }) {
  const perFramework = (name, limit, ratio) => ({
    name,
    limit,
    ratios: ['react', 'vue'].map((framework) =>
      ratio((measure, tool, size = SIZE) => median(measure, { framework, size, tool }), framework),
    ),
  })
  const against = (measure, peer) => (of) => of(measure, 'rspack') / of(measure, peer)
  const growth = (measure) => (of) => of(measure, 'rspack', 10 * SIZE) / of(measure, 'rspack')
  const once = (name, limit, measure, tool, peer) => ({
    name,
    limit,
    ratios: [median(measure, { tool }) / median(measure, { tool: peer })],
  })
  return [
    perFramework('Cold build, to Vite', 1.15, against('cold', 'vite')),
    perFramework('Cold build, to Rsbuild', 0.5, against('cold', 'rsbuild')),
    perFramework('Build after one edit, to Vite', 0.8, against('warm', 'vite')),
    perFramework(
      'Cold build on webpack, to react-scripts and Vue CLI',
      [0.25, 0.35],
      (of, framework) =>
        of('cold', 'webpack') / of('cold', framework === 'vue' ? 'vue-cli' : 'react-scripts'),
    ),
    perFramework(
      'Dev start, to the faster of Vite and Rsbuild',
      0.8,
      (of) => of('start', 'rspack') / Math.min(of('start', 'vite'), of('start', 'rsbuild')),
    ),
    perFramework('Hot update, to Rsbuild', 1, against('hot', 'rsbuild')),
    perFramework('Peak memory, to Vite', 1, against('memory', 'vite')),
    perFramework('Gzip size, to Vite', 1.07, against('gzip', 'vite')),
    perFramework('Time of 10,000 components, to 1,000', 11, growth('cold')),
    perFramework('Memory of 10,000 components, to 1,000', 10, growth('memory')),
    ...Object.entries({ rspack: 'Rspack', webpack: 'webpack' }).map(([tool, engine]) =>
      perFramework(
        `Memory of edits 401–500, to 201–300, on ${engine}`,
        1.1,
        (of) => of('soak500', tool, '') / of('soak300', tool, ''),
      ),
    ),
    once('`create`, to `vue create`', 0.4, 'create', 'rspack', 'vue-cli'),
    once('`tool --help`, to `node -e 0`', 1.5, 'help', 'tool', 'node'),
    once('`tool-service --help`, to `node -e 0`', 1.5, 'help', 'tool-service', 'node'),
  ].filter(({ ratios }) => ratios.some(Number.isFinite))
}
