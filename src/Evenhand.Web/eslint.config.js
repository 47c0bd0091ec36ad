import js from "@eslint/js";
import globals from "globals";

const markupSinks = ["innerHTML", "outerHTML", "insertAdjacentHTML"];

// Each folder may import only from those before it.
const layers = ["common", "draft", "editor", "outcome"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      curly: "error",
      eqeqeq: "error",
      "max-len": ["error", { code: 160 }],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": ["error", ...markupSinks.map((property) => ({ property, message: "Users' text stays text: build nodes with h()." }))],
    },
  },
  ...layers.slice(0, -1).map((layer, index) => ({
    files: [`wwwroot/scripts/${layer}/**`],
    rules: { "no-restricted-imports": ["error", { patterns: layers.slice(index + 1).map((later) => `../${later}/*`) }] },
  })),
];
