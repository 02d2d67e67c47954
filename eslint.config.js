import js from '@eslint/js';
import tseslint from 'typescript-eslint';

const KANA = '\\u3041-\\u3096';
/** Roles and marks are spelt in hiragana, so a word is known by its kanji or katakana. */
const WORD = '\\u30a1-\\u30fa\\u4e00-\\u9fff';
const READS_JAPANESE = [
  `Literal[regex.pattern=/[${KANA}${WORD}]|u(30|4e)|p.(sc|Script)/]:not([parent.parent.arguments.0.name='role'])`,
  `:matches(NewExpression, CallExpression)[callee.name='RegExp'] Literal[value=/[${KANA}]/]`,
  `:not(NewExpression[callee.name='UserError']) > Literal[value=/[${WORD}]/][value!='の方']`,
  `TemplateElement[value.raw=/[${KANA}${WORD}]/]`,
  `CallExpression[callee.object.property.name=/^(text|word)$/] > Literal[value=/[${KANA}]/]`,
  `CallExpression[callee.object.name=/^(text|word|source)$/] > Literal[value=/[${KANA}]/]`,
];

export default tseslint.config(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      // Japanese text holds ideographic spaces.
      'no-irregular-whitespace': ['error', { skipStrings: true, skipRegExps: true, skipTemplates: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_$' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/{dialogue,transfer,usage,generation,confidence,calendar,negotiation,pipeline}/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...READS_JAPANESE.map((selector) => ({
          selector,
          message: 'Only analysis reads Japanese. Ask for a flag, a word group, an operator or a tone.',
        })),
      ],
    },
  },
  {
    files: ['src/server/page/**/*.ts'],
    rules: {
      // The browser is served this folder only.
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^(?!\\./)', allowTypeImports: true }] },
      ],
      'no-restricted-globals': ['error', 'process', 'Buffer'],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text must stay text.',
        })),
      ],
    },
  },
);
