import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

const sugarCubeInternals = [
  'Macro',
  'MacroContext',
  'Wikifier',
  'Scripting',
  'Save',
  'Serial',
  'Util',
  'version',
];
const sugarCubeApi = ['State', 'Story', 'Engine', 'Dialog', 'Config', 'UIBar', 'setup', 'jQuery', '$'];
const dom = ['window', 'document', 'customElements', 'HTMLElement', 'Element', 'Node'];

/** Keeps a folder from importing the layers above it, and from the globals that belong to them. */
const layer = (folder, forbiddenImports, forbiddenGlobals) => ({
  files: [`${folder}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `(^|/)(${[...forbiddenImports, 'stories', 'scripts', 'tests', 'jquery'].join('|')})(/|$)`,
            message: 'Imports run one way: adapter → components → models.',
          },
        ],
      },
    ],
    'no-restricted-globals': forbiddenGlobals.length ? ['error', ...forbiddenGlobals] : 'off',
  },
});

export default defineConfig(
  globalIgnores(['dist', 'site']),
  js.configs.recommended,
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked, lit['flat/recommended'], wc['flat/recommended']],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Story values are of any type, and print as JavaScript prints them.
      '@typescript-eslint/no-base-to-string': 'off',
    },
  },
  layer(
    'models',
    ['components', 'adapter-sugarcube', 'adapter-formats', 'cli', 'lit', '@lit'],
    [...sugarCubeInternals, ...sugarCubeApi, ...dom],
  ),
  layer(
    'components',
    ['adapter-sugarcube', 'adapter-formats', 'cli'],
    [...sugarCubeInternals, ...sugarCubeApi],
  ),
  layer('adapter-sugarcube', ['adapter-formats', 'cli'], sugarCubeInternals),
  layer('adapter-sugarcube/host', ['adapter-formats', 'cli'], []),
  layer('adapter-formats', ['adapter-sugarcube', 'cli'], [...sugarCubeInternals, ...sugarCubeApi]),
  layer(
    'cli',
    ['components', 'adapter-sugarcube', 'adapter-formats'],
    [...sugarCubeInternals, ...sugarCubeApi, ...dom],
  ),
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  {
    // Tests hold both Node code and functions that run in the story's page.
    files: ['tests/**/*.js'],
    languageOptions: {
      globals: {
        ...globals.node,
        ...globals.browser,
        ...globals.mocha,
        SugarCube: false,
        TwineKit: false,
        jQuery: false,
      },
    },
  },
);
