import js from "@eslint/js";

const MARKUP_SINKS = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe", "srcdoc"];
const STORES = ["localStorage", "sessionStorage", "indexedDB"];

export default [
  js.configs.recommended,
  {
    rules: {
      // The type checker finds these, and knows the browser's globals.
      "no-undef": "off",
      "no-unused-vars": "off",

      curly: "error",
      eqeqeq: "error",
      "max-lines": ["error", 200],
      "max-lines-per-function": ["error", 90],
      "no-console": "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...MARKUP_SINKS.map((property) => ({ property, message: "Users' text must stay text. Use dom.js." })),
      ],
      "no-restricted-globals": [
        "error",
        ...STORES.map((name) => ({ name, message: "The page stores neither keys nor users' text." })),
      ],
    },
  },
];
