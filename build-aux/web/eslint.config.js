"use strict";

const { configs } = require("@eslint/js");
const globals = require("globals");

module.exports = [
  configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      "max-len": ["error", 100],
      "no-shadow": "error",
      "prefer-const": "error",
      strict: ["error", "global"],
    },
  },
  { files: ["data/**"], languageOptions: { sourceType: "script", globals: globals.browser } },
  // A test runs in Node.js, and sends some of its functions to the browser.
  {
    ignores: ["data/**"],
    languageOptions: { sourceType: "commonjs", globals: { ...globals.node, ...globals.browser } },
  },
];
