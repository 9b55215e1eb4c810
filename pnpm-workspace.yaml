packages:
  - packages/*
  - apps/*
  - benchmarks

allowBuilds:
  esbuild: true
  "@scarf/scarf": false
