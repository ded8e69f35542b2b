# Run it as `npm run dist`, which builds first. docs/install.md says what has been run and what has not.
appId: app.sauda.tws
productName: Sauda TWS
copyright: MIT licence. A simulation, not affiliated with BSE or IIBX.
artifactName: sauda-tws-${version}-${os}-${arch}.${ext}
publish: null
directories:
  output: release
  buildResources: assets

# Everything but SQLite is bundled. The hooks supply SQLite for each target, whichever system does the building.
beforeBuild: ./scripts/sqlite.js
beforePack: ./scripts/sqlite.js
files:
  - dist/main/desktop.cjs
  - dist/main/preload.cjs
  - dist/renderer
  - from: assets
    to: assets
  - from: release/sqlite/${os}-${arch}
    to: node_modules
asarUnpack: '**/*.node'
extraResources:
  - from: dist/licences.txt
    to: licences.txt

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false

fileAssociations:
  - ext: sauda
    name: Sauda TWS session
    description: Sauda TWS session
    mimeType: application/x-sauda-session
    role: Editor

win:
  icon: assets/icon.png
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
nsis:
  artifactName: sauda-tws-${version}-setup.${ext}
  oneClick: false
  allowToChangeInstallationDirectory: true
  # The file association needs it. The portable build is for those who cannot install.
  perMachine: true
portable:
  artifactName: sauda-tws-${version}-portable.${ext}

mac:
  icon: assets/icon.png
  category: public.app-category.finance
  hardenedRuntime: true
  darkModeSupport: true
  target:
    - { target: dmg, arch: [arm64, x64] }
  extendInfo:
    NSLocalNetworkUsageDescription: Sauda TWS hosts and joins class sessions on the local network.

linux:
  icon: assets/icon.png
  category: Education
  executableName: sauda-tws
  synopsis: Trading workstation with a simulated exchange
  target:
    - { target: AppImage, arch: x64 }
