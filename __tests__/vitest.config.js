import { defineConfig } from 'vitest/config'

const project = (name, include, testTimeout) => ({
  test: {
    name,
    include: [include],
    exclude: name === 'quick' ? ['slow/**'] : [],
    testTimeout,
    hookTimeout: testTimeout,
    // This package imports JSON in a way that only a bundler accepts.
    deps: { optimizer: { ssr: { enabled: name === 'quick', include: ['@actions/workflow-parser'] } } },
  },
})

export default defineConfig({
  root: import.meta.dirname,
  cacheDir: '../node_modules/.vite',
  test: {
    maxWorkers: '100%',
    globalSetup: './support/temporary.js',
    projects: [
      project('quick', '**/*.test.ts', 120_000),
      project('browser', 'slow/browser.test.ts', 120_000),
      project('gitea', 'slow/gitea.test.ts', 240_000),
      project('install', 'slow/install.test.ts', 600_000),
    ],
  },
})
