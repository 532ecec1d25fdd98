/**
 * The layers, lowest first. A file imports from its own entry and from earlier rows, types included.
 * Entries of one row do not know each other.
 */
const LAYERS = [
  ['lib/i18n/'],
  ['lib/core/'],
  ['lib/export/', 'lib/(tariff/|mechanisms/(?!.*/price\\.ts))'],
  ['lib/readings/'],
  ['lib/(pricing/|mechanisms/.*/price\\.ts)', 'lib/extraction/'],
  ['lib/points/'],
  ['lib/advice/', 'lib/billing/'],
  ['lib/analytics/', 'lib/compare/', 'lib/explain/'],
  ['lib/operator/'],
  ['lib/server/platform/'],
  ['lib/server/(?!platform/|wiring/)'],
  ['lib/server/wiring/'],
  ['components/ui/'],
  ['components/(?!ui/)', 'scripts/'],
];

const order = LAYERS.flatMap((row, level) =>
  row.map((layer) => ({
    name: 'layers-import-downwards',
    severity: /** @type {const} */ ('error'),
    from: { path: `^${layer}` },
    to: {
      path: [...LAYERS.slice(level).flat(), 'app/(?!.*actions\\.ts$)'].map((other) => `^${other}`),
      pathNot: `^${layer}`,
    },
  })),
);

/** @type {import('dependency-cruiser').IConfiguration} */
const config = {
  forbidden: [
    ...order,
    { name: 'no-circles', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'every-folder-has-a-layer',
      severity: 'error',
      from: {},
      to: { path: '^lib/', pathNot: LAYERS.flat().map((layer) => `^${layer}`) },
    },
    {
      name: 'only-components-call-actions',
      severity: 'error',
      from: { path: '^(lib|scripts|components/ui)/' },
      to: { path: '^app/' },
    },
  ],
  options: {
    includeOnly: '^(app|components|lib|scripts)/',
    exclude: '\\.test\\.ts$',
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
  },
};

export default config;
