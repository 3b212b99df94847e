packages:
  - packages/*
  - apps/*
  - tooling/smoke

# The tools need Node 22 or later, so the workspace brings its own.
nodeVersion: 24.21.0
allowBuilds:
  node: true
  workerd: false

catalog:
  '@sveltejs/adapter-static': ^4.0.0
  '@sveltejs/kit': ^3.5.0
  '@sveltejs/package': ^3.0.0
  '@sveltejs/vite-plugin-svelte': ^7.3.0
  '@vitest/browser-playwright': ^5.1.0
  fast-check: ^5.0.1
  playwright: ^1.66.0
  publint: ^0.3.0
  svelte: ^5.61.0
  svelte-check: ^4.8.0
  typescript: ~6.0.3
  vite: ^8.4.0
  vitest: ^5.1.0
  vitest-browser-svelte: ^3.1.0
