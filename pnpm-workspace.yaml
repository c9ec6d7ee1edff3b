packages:
  - packages/*

# A fresh clone runs any script with no earlier step.
verifyDepsBeforeRun: install

# Each of these ships its binary in a package, or is an addon of a benchmark peer that is not measured.
# The test that uses keytar compiles it.
ignoredBuiltDependencies:
  - "@bufbuild/buf"
  - esbuild
  - keytar
  - koffi
  - protobufjs
  - usocket
