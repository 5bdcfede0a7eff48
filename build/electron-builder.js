// electron-builder's configuration. package.json's "build" leads here.

/** All three systems match an extension in any letter case. */
const PROGRAM_TYPES = [
  { ext: 'mpf', description: 'NC main program' },
  { ext: 'spf', description: 'NC subprogram' },
];

/** Chromium's own texts, for the station's languages. macOS spells them with an underscore. */
const CHROMIUM_LANGUAGES = ['en', 'en-US', 'de', 'cs', 'pt-BR', 'pt_BR', 'zh-CN', 'zh_CN', 'ja'];

/**
 * A deb has to name a homepage. That is the repository which builds it, or else SOFTKEY_HOMEPAGE.
 * @param {NodeJS.ProcessEnv} env
 */
function homepageOf({ SOFTKEY_HOMEPAGE, GITHUB_SERVER_URL, GITHUB_REPOSITORY }) {
  if (SOFTKEY_HOMEPAGE) return SOFTKEY_HOMEPAGE;
  if (GITHUB_SERVER_URL && GITHUB_REPOSITORY) return `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;
  return 'file:///opt/Softkey/resources/app/README.md';
}

/** @param {string} name */
function launcher(name) {
  return [{ from: `build/launchers/${name}`, to: `bin/${name}` }];
}

/** @returns {import('electron-builder').Configuration} */
export default function configuration() {
  const { DEBFULLNAME = 'Softkey', DEBEMAIL } = process.env;
  return {
    appId: 'softkey.station',
    copyright: 'MIT licence',
    directories: { output: 'release', buildResources: 'build' },
    icon: 'build/icon.png',
    extraMetadata: { homepage: homepageOf(process.env), desktopName: 'softkey.desktop' },
    files: [
      'dist/node',
      'dist/renderer',
      'resources',
      // These are in the bundles.
      '!resources/{languages,presets,engraving-font.json}',
      '!**/*.test.ts',
      'docs',
      'README.md',
      'LICENSE',
      '!node_modules/@serialport/bindings-cpp/{src,prebuilds/android-*}',
      '!node_modules/node-addon-api',
    ],
    // Threads, the native binding and the copying of samples all need real files.
    asar: false,
    // serialport brings a binding for each system, which fits every version of Electron.
    npmRebuild: false,
    electronLanguages: CHROMIUM_LANGUAGES,
    publish: null,
    fileAssociations: PROGRAM_TYPES.map(({ ext, description }) => ({
      ext,
      description,
      name: `Softkey.${ext}`,
      mimeType: `text/x-sinumerik-${ext}`,
      role: 'Editor',
    })),
    artifactName: '${productName}-${version}-${arch}.${ext}',

    win: { target: ['nsis', 'portable'], extraResources: launcher('softkey.cmd') },
    nsis: {
      artifactName: '${productName}-${version}-setup.${ext}',
      oneClick: false,
      // electron-builder registers file types only in an installation for all users.
      perMachine: true,
      allowToChangeInstallationDirectory: true,
    },
    portable: {
      artifactName: '${productName}-${version}-portable.${ext}',
      // A folder for each start: with a shared one, a second start would delete the first one's files.
      unpackDirName: true,
    },

    linux: {
      target: ['AppImage', 'deb'],
      category: 'Education;Engineering',
      synopsis: 'CNC operator station for training and offline programming',
      maintainer: DEBEMAIL ? `${DEBFULLNAME} <${DEBEMAIL}>` : DEBFULLNAME,
      syncDesktopName: true,
      extraResources: launcher('softkey'),
    },

    mac: {
      target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
      category: 'public.app-category.education',
      // Apple's processors run nothing without a signature. This one names nobody.
      identity: '-',
      hardenedRuntime: false,
      extraResources: launcher('softkey'),
    },
  };
}
