packages:
  - packages/*
  - apps/*
  - benchmarks

allowBuilds:
  esbuild: true
